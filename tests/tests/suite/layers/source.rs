//! Reads a crate's source into its modules: what each defines, imports and mentions.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

/// The words of a path such as `super::ticks::Format`.
pub(super) type Words = Vec<String>;

/// A crate's modules, by their paths from its root.
pub(super) type Modules = BTreeMap<Words, Module>;

#[derive(Default)]
pub(super) struct Module {
    pub(super) file: String,
    /// The name of each item, and whether it is a trait.
    pub(super) items: BTreeMap<String, bool>,
    pub(super) imports: Vec<Import>,
    /// The paths in its code, outside `use`.
    pub(super) mentions: Vec<Words>,
    /// The words in its code that may be variables, or functions that are not called there.
    pub(super) variables: BTreeSet<String>,
}

pub(super) struct Import {
    /// `*` for a glob.
    pub(super) name: String,
    pub(super) path: Words,
    pub(super) is_reexport: bool,
}

const ITEMS: [&str; 8] =
    ["const", "enum", "fn", "macro_rules", "static", "struct", "trait", "type"];

/// Reads `lib.rs` and its modules, but not their tests. `text` gives a file, if there is one.
pub(super) fn read_crate(text: &dyn Fn(&str) -> Option<String>) -> Modules {
    let mut reader = Reader { text, modules: Modules::new() };
    reader.file(&[]);
    reader.modules
}

struct Reader<'t> {
    text: &'t dyn Fn(&str) -> Option<String>,
    modules: Modules,
}

impl Reader<'_> {
    fn file(&mut self, path: &[String]) {
        let stem = if path.is_empty() { "lib".into() } else { path.join("/") };
        let (file, text) = [format!("{stem}.rs"), format!("{stem}/mod.rs")]
            .into_iter()
            .find_map(|file| Some((file.clone(), (self.text)(&file)?)))
            .unwrap_or_else(|| panic!("the module `{stem}` has no file"));
        self.module(path, file, text.parse().expect("it is Rust"));
    }

    fn module(&mut self, path: &[String], file: String, code: TokenStream) {
        let mut module = Module { file, ..Module::default() };
        let tokens = Vec::from_iter(code);
        for item in tokens.split_inclusive(|token| is(token, ";") || braced(token).is_some()) {
            let text = |token: &TokenTree| token.to_string().replace(' ', "");
            if item.windows(2).any(|pair| is(&pair[0], "#") && text(&pair[1]) == "[cfg(test)]") {
                continue;
            }
            if let Some(at) = item.iter().position(|token| is(token, "mod")) {
                let child = [path, &[item[at + 1].to_string()]].concat();
                match braced(&item[at + 2]) {
                    Some(code) => self.module(&child, module.file.clone(), code),
                    None => self.file(&child),
                }
                continue;
            }
            module.define(item);
            module.scan(item);
        }
        self.modules.insert(path.to_vec(), module);
    }
}

impl Module {
    fn define(&mut self, item: &[TokenTree]) {
        let words = item.iter().filter(|token| matches!(token, TokenTree::Ident(_)));
        let words = Words::from_iter(words.map(TokenTree::to_string));
        let is_kind = |word: &String| ITEMS.contains(&word.as_str());
        let mut pairs = words.windows(2).take_while(|pair| pair[0] != "impl" && pair[0] != "use");
        if let Some(pair) = pairs.find(|pair| is_kind(&pair[0]) && !is_kind(&pair[1])) {
            self.items.insert(pair[1].clone(), pair[0] == "trait");
        }
    }

    fn scan(&mut self, tokens: &[TokenTree]) {
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let (before, rest) = tokens.split_at(at);
            at += 1;
            match token {
                TokenTree::Group(group) => {
                    let mut inner = Vec::from_iter(group.stream());
                    if braced(token).is_some() && statement(before).any(|word| is(word, "enum")) {
                        // A variant may have the name of a type.
                        inner.retain(|token| matches!(token, TokenTree::Group(_)));
                    }
                    self.scan(&inner);
                }
                TokenTree::Ident(word) if word == "use" && !is(&rest[1], "<") => {
                    let end = rest.iter().position(|token| is(token, ";")).unwrap_or(rest.len());
                    self.import(&[], &rest[1..end], statement(before).any(|word| is(word, "pub")));
                    at += end - 1;
                }
                TokenTree::Ident(word) => {
                    let (path, length) = path_at(rest);
                    at += length - 1;
                    let is_member = matches!(before, [.., a, b] if is(b, "fn")
                        || is(b, ".") && !is(a, ".") || is(a, ":") && is(b, ":"));
                    let is_called = matches!(tokens.get(at), Some(next) if is(next, "!")
                        || matches!(next, TokenTree::Group(it) if it.delimiter() == Delimiter::Parenthesis));
                    let is_variable =
                        length == 1 && word.to_string().starts_with(char::is_lowercase);
                    match (is_member, is_variable && !is_called) {
                        (true, _) => {}
                        (false, true) => self.variables.extend(path),
                        (false, false) => self.mentions.push(path),
                    }
                }
                _ => {}
            }
        }
    }

    fn import(&mut self, prefix: &[String], trees: &[TokenTree], is_reexport: bool) {
        for tree in trees.split(|token| is(token, ",")).filter(|tree| !tree.is_empty()) {
            let (words, length) = path_at(tree);
            let mut path = [prefix, &words].concat();
            let last = &tree[tree.len() - 1];
            if let Some(inner) = braced(last) {
                self.import(&path, &Vec::from_iter(inner), is_reexport);
                continue;
            }
            path.pop_if(|word| word == "self" && !prefix.is_empty());
            let name =
                if length < tree.len() { last.to_string() } else { path[path.len() - 1].clone() };
            self.imports.push(Import { name, path, is_reexport });
        }
    }
}

/// The path that `tokens` start with, and how many of them it takes.
fn path_at(tokens: &[TokenTree]) -> (Words, usize) {
    let mut path = Words::new();
    for step in tokens.chunks(3) {
        let TokenTree::Ident(word) = &step[0] else { break };
        path.push(word.to_string());
        let is_joint = |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.spacing() == Spacing::Joint);
        if !matches!(step, [_, a, b] if is(a, ":") && is_joint(a) && is(b, ":")) {
            break;
        }
    }
    let length = (3 * path.len()).saturating_sub(2);
    (path, length)
}

/// The last of `tokens`, back to the end of the statement before them.
fn statement(tokens: &[TokenTree]) -> impl Iterator<Item = &TokenTree> {
    tokens.iter().rev().take_while(|token| !is(token, ";") && braced(token).is_none())
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn braced(token: &TokenTree) -> Option<TokenStream> {
    let TokenTree::Group(group) = token else { return None };
    (group.delimiter() == Delimiter::Brace).then(|| group.stream())
}

//! Which files of a crate use which, with each name followed to the file that defines it.
//!
//! A re-export alone is no use, so a `mod.rs` counts only by the items that it defines. Methods are
//! not followed: an `impl` block belongs to the file that it is in.

use super::source::{Modules, Words};
use std::collections::{BTreeMap, BTreeSet};

/// For each file, the files that it uses, and the names that it takes from each.
pub(super) struct Graph(pub(super) BTreeMap<String, BTreeMap<String, BTreeSet<String>>>);

/// More re-exports than this in a row are globs that lead to each other.
const MOST_HOPS: u32 = 8;

impl Graph {
    pub(super) fn of(modules: &Modules) -> Self {
        let mut files = BTreeMap::<_, BTreeMap<_, BTreeSet<_>>>::new();
        for (place, module) in modules {
            let used = files.entry(module.file.clone()).or_default();
            let find = |path: &Words| definition(modules, place, path, MOST_HOPS);
            // A trait is used without being named, and a function may be passed like a variable.
            let imports = module.imports.iter().filter(|import| !import.is_reexport);
            let unseen = imports.filter_map(|import| {
                let (home, name) = find(&import.path)?;
                let is_trait = modules[&home].items[&name];
                (is_trait || module.variables.contains(&import.name)).then_some((home, name))
            });
            for (home, name) in module.mentions.iter().filter_map(find).chain(unseen) {
                if modules[&home].file != module.file {
                    used.entry(modules[&home].file.clone()).or_default().insert(name);
                }
            }
        }
        Self(files)
    }

    /// Each largest set of files that all lead to each other.
    pub(super) fn circles(&self) -> BTreeSet<Vec<&str>> {
        let reached = BTreeMap::from_iter(self.0.keys().map(|file| (&**file, self.reached(file))));
        let circle = |(file, others): (&&str, &BTreeSet<_>)| {
            Vec::from_iter(others.iter().copied().filter(|other| reached[other].contains(file)))
        };
        reached.iter().map(circle).filter(|circle| !circle.is_empty()).collect()
    }

    /// A line for each use within a circle.
    pub(super) fn describe(&self, circle: &[&str]) -> String {
        let mut text = format!("A circle of {} files:\n", circle.len());
        for &file in circle {
            for (used, names) in self.0[file].iter().filter(|(used, _)| circle.contains(&&***used))
            {
                let names = Vec::from_iter(names.iter().map(String::as_str)).join(", ");
                text += &format!("  {file} uses {used}: {names}\n");
            }
        }
        text
    }

    fn reached(&self, from: &str) -> BTreeSet<&str> {
        let (mut reached, mut next) = (BTreeSet::new(), Vec::from_iter(self.0[from].keys()));
        while let Some(file) = next.pop() {
            if reached.insert(file.as_str()) {
                next.extend(self.0[file].keys());
            }
        }
        reached
    }
}

/// The module that defines what `path` means in the module `place`, and its name there. A module
/// itself, and what is outside the crate, give nothing.
fn definition(
    modules: &Modules,
    place: &[String],
    path: &[String],
    hops: u32,
) -> Option<(Words, String)> {
    let (module, (name, rest)) = (&modules[place], path.split_first()?);
    let child = [place, &path[..1]].concat();
    match name.as_str() {
        "crate" => return definition(modules, &[], rest, hops),
        "self" => return definition(modules, place, rest, hops),
        "super" => return definition(modules, place.split_last()?.1, rest, hops),
        _ if !rest.is_empty() && modules.contains_key(&child) => {
            return definition(modules, &child, rest, hops);
        }
        _ if module.items.contains_key(name) => return Some((place.to_vec(), name.clone())),
        _ => {}
    }
    let hops = hops.checked_sub(1)?;
    let follow = |wanted: &str, rest: &[String]| {
        let mut imports = module.imports.iter().filter(|import| import.name == wanted);
        imports.find_map(|import| definition(modules, place, &[&import.path, rest].concat(), hops))
    };
    if module.imports.iter().any(|import| import.name == *name) {
        return follow(name, rest);
    }
    // A glob of another crate would otherwise be looked for in itself.
    let is_ours = |first: &String| {
        ["crate", "self", "super"].contains(&first.as_str())
            || modules.contains_key(&[place, std::slice::from_ref(first)].concat())
    };
    let mut globs = module.imports.iter().filter(|it| it.name == "*" && is_ours(&it.path[0]));
    globs.find_map(|glob| definition(modules, place, &[&glob.path, path].concat(), hops))
}

//! The checker itself, on small crates.

use super::{Graph, read_crate};

fn graph(files: &[(&str, &str)]) -> Graph {
    let text = |name: &str| Some(files.iter().find(|file| file.0 == name)?.1.to_owned());
    Graph::of(&read_crate(&text))
}

/// The files that `m/user.rs` uses if it has this code.
fn used_by(code: &str) -> Vec<String> {
    let parent = "mod item; mod line; mod user; mod wide;
        pub use item::{Item, Visit, helper}; pub use line::line; pub use wide::*; pub struct Own;";
    let graph = graph(&[
        ("lib.rs", "mod m; pub use m::Item as Renamed;"),
        ("m/mod.rs", parent),
        ("m/item.rs", "pub struct Item; pub trait Visit {} pub const fn helper() {}"),
        ("m/line.rs", "pub fn line() {} pub static WIDTH: u8 = 1;"),
        ("m/wide.rs", "pub enum Wide { A }"),
        ("m/user.rs", code),
    ]);
    graph.0["m/user.rs"].keys().cloned().collect()
}

#[test]
fn a_name_is_followed_to_the_file_that_defines_it() {
    for (code, file) in [
        ("use super::Item; fn f(_: Item) {}", "m/item.rs"),
        ("use crate::{m::{self, Item as It}}; struct S(It);", "m/item.rs"),
        ("use crate::m::{self}; fn f() { m::helper() }", "m/item.rs"),
        ("fn f() -> crate::Renamed { todo!() }", "m/item.rs"),
        ("fn f() { let _ = <super::Item>::new(); }", "m/item.rs"),
        ("use super::Visit; fn f(x: u8) { x.visit() }", "m/item.rs"),
        ("use super::helper; static CODE: fn() = helper;", "m/item.rs"),
        ("macro_rules! make { () => { $crate::m::Item } }", "m/item.rs"),
        ("fn f() { use super::line; line() }", "m/line.rs"),
        ("fn f() { for _ in 0..super::line::WIDTH {} }", "m/line.rs"),
        ("use super::*; fn f() { let _ = Wide::A; }", "m/wide.rs"),
        ("mod inner { impl super::super::Own {} }", "m/mod.rs"),
    ] {
        assert_eq!(used_by(code), [file], "{code}");
    }
}

#[test]
fn what_only_looks_like_a_use_is_none() {
    for code in [
        "/// [`super::Item`]\nfn f() { /* super::Item */ let _ = \"super::Item\"; }",
        "pub use super::Item;",
        "#[cfg(test)] use super::Item; #[cfg(test)] mod tests { fn f(_: super::Item) {} }",
        "use super::*; enum Kind { Item, Own(u8) } fn f(line: Kind) { line.helper(Kind::Item) }",
        "use core::fmt::*; fn f(_: core::ops::Item) {}",
    ] {
        assert_eq!(used_by(code), [""; 0], "{code}");
    }
}

#[test]
fn a_circle_has_just_the_files_that_lead_to_each_other() {
    let circles = |parent| {
        let graph = graph(&[
            ("lib.rs", parent),
            ("a.rs", "pub struct A(crate::B, crate::Leaf);"),
            ("b.rs", "pub struct B(crate::Last);"),
            ("c.rs", "pub struct Leaf; pub struct End;"),
        ]);
        Vec::from_iter(graph.circles().iter().map(|circle| circle.join(" ")))
    };
    assert_eq!(circles("mod a; mod b; mod c; use {b::B, c::{Leaf, End as Last}};"), [""; 0]);
    assert_eq!(circles("mod a; mod b; mod c; use {b::B, c::Leaf, a::A as Last};"), ["a.rs b.rs"]);
    let parent = "mod a; mod b; mod c; use {b::B, c::Leaf}; struct Last(a::A);";
    assert_eq!(circles(parent), ["a.rs b.rs lib.rs"]);
}

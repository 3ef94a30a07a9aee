//! Charts whose layout needs working memory. They are [shapes](plotlet::shape::Shape) like any other,
//! and need a heap but no operating system.
#![no_std]

extern crate alloc;

mod error;
pub mod flow;
mod groups;
pub mod hierarchy;
pub mod points;
mod sample;
pub mod series;
pub mod similarity;

pub use error::Error;

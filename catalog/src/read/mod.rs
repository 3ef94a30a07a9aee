//! Tables from files, as people and data loggers save them.

mod cell;
mod error;
mod options;
mod reading;

pub use cell::Cell;
pub use error::ReadError;
pub use options::{DateOrder, Header, ReadOptions};
pub use reading::{Format, Reading};

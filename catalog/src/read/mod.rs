//! Tables from files: [`plotlet_table`]'s reader, with its options as settings that can be saved.

mod options;
mod settings;

pub use options::ReadOptions;
pub use plotlet_table::read::{
    Cell, ColumnType, DateOrder, Format, Header, MAX_CELLS, MAX_COLUMNS, MAX_DOCUMENT_BYTES,
    MAX_LINE_BYTES, ReadError, Reading,
};

/// Reads a table in any format, which is found from the content. `input` needs no buffer.
///
/// # Errors
///
/// If the input fails, or is empty, damaged, ambiguous or past a limit, or if its cells do not fit
/// in memory.
pub fn read(input: impl std::io::Read, options: &ReadOptions) -> Result<Reading, ReadError> {
    plotlet_table::read::read(input, options.as_ref())
}

//! Guards against workbooks that unpack to more than they should.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::damaged;
use crate::read::{MAX_DOCUMENT_BYTES, ReadError};

/// Checks the sizes that the parts declare, and then that none is larger than it declares.
pub(super) fn check_unpacked_size(bytes: &[u8]) -> Result<(), ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut total, limit) = (0_u64, 4 * MAX_DOCUMENT_BYTES as u64);
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if total > limit {
        return Err(ReadError::TooLarge { what: "bytes when unpacked", limit });
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let declared = part.size();
        let (mut part, mut head) = (part.take(declared + 1), Vec::new());
        part.by_ref().take(1 << 16).read_to_end(&mut head).map_err(damaged)?;
        if head.len() as u64 + io::copy(&mut part, &mut io::sink()).map_err(damaged)? > declared {
            return Err(damaged("a part is larger than it says"));
        }
        if declared_texts(&String::from_utf8_lossy(&head)).is_some_and(|count| count > declared) {
            return Err(damaged("it claims more texts than it has room for"));
        }
    }
    Ok(())
}

/// How many shared texts a part says it has. calamine reserves memory for them on trust.
fn declared_texts(head: &str) -> Option<u64> {
    let value = head.split_once("uniqueCount")?.1.trim_start().strip_prefix('=')?;
    value.split(['"', '\'']).nth(1)?.parse().ok()
}

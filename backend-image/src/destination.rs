//! What a path leads to, and whether that may be written.

use std::{
    fs::{self, File, FileType},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub(crate) enum Destination {
    /// A regular file, which need not exist. Renaming onto a link would replace the link, so this
    /// is where the links end.
    File(PathBuf),
    /// A pipe, a terminal or an open descriptor.
    Stream(PathBuf),
}

impl Destination {
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..=MOST_LINKS {
            let refuse = |kind, why: &str| Err(io::Error::new(kind, why));
            if path.is_dir() {
                return refuse(ErrorKind::IsADirectory, "it is a folder");
            }
            let folder = match fs::canonicalize(folder_of(&path)) {
                Err(cause) if cause.kind() == ErrorKind::NotFound => {
                    return refuse(cause.kind(), "its folder does not exist");
                }
                folder => folder?,
            };
            let ends_in_name = |name: &&std::ffi::OsStr| {
                path.as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes())
            };
            let Some(name) = path.file_name().filter(ends_in_name) else {
                return refuse(ErrorKind::InvalidInput, "it is not the name of a file");
            };
            path = folder.join(name);
            let existing = match fs::symlink_metadata(&path) {
                Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(Self::File(path)),
                existing => existing?,
            };
            let is_descriptor = folder.ends_with("fd")
                && (folder.starts_with("/proc") || folder == Path::new("/dev/fd"));
            if is_descriptor || is_stream(existing.file_type()) {
                return Ok(Self::Stream(path));
            } else if existing.is_symlink() {
                path = folder.join(fs::read_link(&path)?);
            } else if !existing.is_file() {
                return refuse(ErrorKind::InvalidInput, "it is not a regular file");
            } else if existing.permissions().readonly() {
                return refuse(ErrorKind::PermissionDenied, "it is read-only");
            } else {
                // A rename asks only the folder, so it would replace another user's file.
                File::options().write(true).open(&path)?;
                return Ok(Self::File(path));
            }
        }
        Err(io::Error::other("its symbolic links go round in a circle"))
    }
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(unix)]
fn is_stream(kind: FileType) -> bool {
    use std::os::unix::fs::FileTypeExt;
    kind.is_fifo() || kind.is_char_device()
}

#[cfg(not(unix))]
fn is_stream(_kind: FileType) -> bool {
    false
}

use crate::MAX_SIDE;
use std::{fmt, io, path::PathBuf};

/// Why a picture could not be made or saved.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A side of the picture would be longer than [`MAX_SIDE`].
    TooLarge {
        /// The width asked for.
        width: u64,
        /// The height asked for.
        height: u64,
    },
    /// A file needs at least one pixel, and an animation at least one frame.
    Empty,
    /// A frame differs in size from the animation.
    FrameSize {
        /// The width and height of the animation.
        expected: (u32, u32),
        /// The width and height of the frame.
        found: (u32, u32),
    },
    /// The file could not be written. What was at the path before is untouched.
    Write {
        /// The destination.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge { width, height } => {
                write!(f, "{width}x{height} is too large: the limit is {MAX_SIDE} pixels a side")
            }
            Self::Empty => f.write_str("there is nothing to save: the picture has no pixels"),
            Self::FrameSize { expected, found } => write!(
                f,
                "a frame of {}x{} does not fit an animation of {}x{}",
                found.0, found.1, expected.0, expected.1
            ),
            Self::Write { path, cause } => write!(f, "cannot write {}: {cause}", path.display()),
        }
    }
}

impl std::error::Error for Error {}

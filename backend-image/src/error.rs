use crate::MAX_SIDE;
use std::{fmt, io, ops::RangeInclusive, path::PathBuf};

/// Why a picture could not be made or saved.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A side of the picture would be longer than [`MAX_SIDE`].
    #[non_exhaustive]
    TooLarge {
        /// The width asked for.
        width: u64,
        /// The height asked for.
        height: u64,
    },
    /// A file needs at least one pixel, and an animation at least one frame.
    Empty,
    /// A frame differs in size from the animation.
    #[non_exhaustive]
    FrameSize {
        /// The width and height of the animation.
        expected: (u32, u32),
        /// The width and height of the frame.
        found: (u32, u32),
    },
    /// A setting of the chart is bad.
    Chart(plotlet::Error),
    /// A setting of the picture is out of range.
    #[non_exhaustive]
    Setting {
        /// Which one.
        name: &'static str,
        /// What it was set to.
        value: f32,
        /// What it may be.
        range: RangeInclusive<f32>,
    },
    /// A font could not be loaded.
    #[non_exhaustive]
    Font {
        /// Its file, if it came from one.
        path: Option<PathBuf>,
        /// What went wrong.
        cause: String,
    },
    /// The path's extension names no format that can be written.
    #[non_exhaustive]
    Format {
        /// The destination.
        path: PathBuf,
    },
    /// The file could not be written. What was at the path before is untouched.
    #[non_exhaustive]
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
            Self::Chart(cause) => cause.fmt(f),
            Self::Setting { name, value, range } => write!(
                f,
                "the {name} must be from {} to {}, not {value}",
                range.start(),
                range.end()
            ),
            Self::Font { path: Some(path), cause } => {
                write!(f, "cannot load the font {}: {cause}", path.display())
            }
            Self::Font { path: None, cause } => write!(f, "cannot load the font: {cause}"),
            Self::Format { path } => write!(
                f,
                "cannot tell the format of {}: end its name in .png or .svg",
                path.display()
            ),
            Self::Write { path, cause } => write!(f, "cannot write {}: {cause}", path.display()),
        }
    }
}

impl From<plotlet::Error> for Error {
    fn from(cause: plotlet::Error) -> Self {
        Self::Chart(cause)
    }
}

impl std::error::Error for Error {}

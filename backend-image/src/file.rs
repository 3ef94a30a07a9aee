use crate::{
    Error,
    destination::{Destination, folder_of},
};
use image::{ImageBuffer, PixelWithColorType, RgbImage, codecs::png::PngEncoder};
use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};
use tempfile::TempPath;

/// Saves `image` as a PNG file, which replaces an existing one only once it is complete.
pub fn save_png(image: &RgbImage, path: impl AsRef<Path>) -> Result<(), Error> {
    write_png(image, path.as_ref())
}

pub(crate) fn write_png<P>(image: &ImageBuffer<P, Vec<u8>>, path: &Path) -> Result<(), Error>
where
    P: PixelWithColorType<Subpixel = u8>,
{
    if image.is_empty() {
        return Err(Error::Empty);
    }
    let mut bytes = Vec::new();
    let failed = |cause| Error::Write { path: path.to_owned(), cause: io::Error::other(cause) };
    image.write_with_encoder(PngEncoder::new(&mut bytes)).map_err(failed)?;
    save_bytes(&bytes, path)
}

/// Saves any file, which replaces an existing one only once it is complete.
#[doc(hidden)]
pub fn save_bytes(bytes: &[u8], path: impl AsRef<Path>) -> Result<(), Error> {
    Draft::of(bytes, path.as_ref())?.commit()
}

/// A temporary file beside its destination. It is deleted unless committed.
#[doc(hidden)]
#[derive(Debug)]
pub struct Draft {
    /// There is none for a stream, which cannot be replaced.
    temporary: Option<TempPath>,
    /// As it was given, and where that leads.
    path: PathBuf,
    target: PathBuf,
}

impl Draft {
    /// A complete one, so that several files can all be written before any is replaced.
    pub fn of(bytes: &[u8], path: &Path) -> Result<Self, Error> {
        let (draft, mut file) = Self::create(path)?;
        file.write_all(bytes).map_err(|cause| draft.error(cause))?;
        draft.close(file)
    }

    /// The file that writing to `path` would make or replace, unless that is sure to be refused.
    pub fn target(path: &Path) -> Result<PathBuf, Error> {
        let (Destination::File(target) | Destination::Stream(target)) =
            Destination::of(path).map_err(|cause| failure(path, cause))?;
        Ok(target)
    }

    pub(crate) fn create(path: &Path) -> Result<(Self, File), Error> {
        let open = || match Destination::of(path)? {
            // What a shell has opened with `>>` must keep its start.
            Destination::Stream(target) => {
                Ok((File::options().append(true).open(path)?, None, target))
            }
            Destination::File(target) => {
                // Opened here so that it gets ordinary permissions, not a temporary file's private ones.
                let (file, temporary) = tempfile::Builder::new()
                    .prefix(".plotlet-")
                    .make_in(folder_of(&target), |name| File::create_new(name))?
                    .into_parts();
                if let Ok(existing) = fs::metadata(&target) {
                    copy_owner(&existing, &file);
                    file.set_permissions(existing.permissions())?;
                }
                Ok((file, Some(temporary), target))
            }
        };
        let (file, temporary, target) = open().map_err(|cause| failure(path, cause))?;
        Ok((Self { temporary, path: path.to_owned(), target }, file))
    }

    pub(crate) fn error(&self, cause: impl std::error::Error + Send + Sync + 'static) -> Error {
        failure(&self.path, io::Error::other(cause))
    }

    pub(crate) fn close(self, file: File) -> Result<Self, Error> {
        if self.temporary.is_some() {
            file.sync_all().map_err(|cause| failure(&self.path, cause))?;
        }
        Ok(self)
    }

    /// Puts it in its destination's place.
    pub fn commit(self) -> Result<(), Error> {
        let Some(temporary) = self.temporary else { return Ok(()) };
        temporary.persist(&self.target).map_err(|cause| failure(&self.path, cause.error))
    }
}

fn failure(path: &Path, cause: io::Error) -> Error {
    Error::Write { path: path.to_owned(), cause }
}

/// As far as the user may: only the superuser can give a file away.
#[cfg(unix)]
fn copy_owner(existing: &fs::Metadata, file: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, None, Some(existing.gid()));
    let _ = fchown(file, Some(existing.uid()), None);
}

#[cfg(not(unix))]
fn copy_owner(_existing: &fs::Metadata, _file: &File) {}

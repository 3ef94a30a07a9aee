use crate::Error;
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
    let (draft, mut file) = Draft::create(path.as_ref())?;
    file.write_all(bytes).map_err(|cause| draft.error(cause))?;
    draft.commit(file)
}

/// A temporary file beside its destination. It is deleted unless committed.
#[derive(Debug)]
pub(crate) struct Draft {
    temporary: TempPath,
    destination: PathBuf,
}

impl Draft {
    pub(crate) fn create(path: &Path) -> Result<(Self, File), Error> {
        // Renaming onto a symbolic link would replace the link, not the file it names.
        let destination = if path.is_symlink() { fs::canonicalize(path).ok() } else { None };
        let destination = destination.unwrap_or_else(|| path.to_owned());
        let failed = |cause| Error::Write { path: path.to_owned(), cause };
        if fs::metadata(&destination).is_ok_and(|existing| !existing.is_file()) {
            return Err(failed(io::Error::other("it is not a regular file")));
        }
        let folder = destination.parent().unwrap_or(Path::new("."));
        // Opened here so that it gets ordinary permissions, not a temporary file's private ones.
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".plotlet-")
            .make_in(folder, |name| File::create_new(name))
            .map_err(failed)?
            .into_parts();
        Ok((Self { temporary, destination }, file))
    }

    pub(crate) fn error(&self, cause: impl std::error::Error + Send + Sync + 'static) -> Error {
        Error::Write { path: self.destination.clone(), cause: io::Error::other(cause) }
    }

    pub(crate) fn commit(self, file: File) -> Result<(), Error> {
        let Self { temporary, destination } = self;
        let replace = || {
            if let Ok(existing) = fs::metadata(&destination) {
                file.set_permissions(existing.permissions())?;
            }
            file.sync_all()?;
            drop(file);
            temporary.persist(&destination).map_err(|failure| failure.error)
        };
        replace().map_err(|cause| Error::Write { path: destination, cause })
    }
}

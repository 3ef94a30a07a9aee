//! Where a picture and its description go.

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use clap::ArgMatches;
use plotlet_image::Draft;
use same_file::Handle;

use crate::{Result, console, request::Request, source::Source};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Png,
    Svg,
}

impl Format {
    fn named(name: &str) -> Option<Self> {
        match name.to_ascii_lowercase().as_str() {
            "png" => Some(Self::Png),
            "svg" => Some(Self::Svg),
            _ => None,
        }
    }
}

/// The files to write, none of which is an input. `-` is standard output.
pub(crate) struct Destination {
    pub(crate) format: Format,
    pub(crate) picture: PathBuf,
    pub(crate) description: Option<PathBuf>,
}

impl Destination {
    pub(crate) fn new(request: &Request, flags: &ArgMatches) -> Result<Self> {
        let asked = flags.get_one::<String>("format").map(String::as_str);
        let picture = flags.get_one::<PathBuf>("output").cloned();
        let picture = picture.unwrap_or_else(|| default_name(request, asked.unwrap_or("png")));
        let implied = picture.extension().and_then(|extension| Format::named(extension.to_str()?));
        let format = match (asked.and_then(Format::named), implied) {
            (Some(asked), Some(implied)) if asked != implied => {
                return Err(format!("--format contradicts the name {}", picture.display()).into());
            }
            (Some(format), _) | (_, Some(format)) => format,
            (None, None) => {
                let name = picture.display();
                let remedy = "end it in .png or .svg, or use --format";
                return Err(format!("cannot tell the format of `{name}`: {remedy}").into());
            }
        };
        if is_standard_output(&picture) && format == Format::Png && io::stdout().is_terminal() {
            return Err("a PNG would garble the terminal: pipe it on, or name a file".into());
        }
        let description = flags.get_one::<PathBuf>("save").cloned();
        check(&picture, request.saved.iter().chain(&description), &request.source)?;
        if let Some(description) = &description {
            check(description, [].iter(), &request.source)?;
        }
        Ok(Self { format, picture, description })
    }

    /// Writes the files and says so. None is replaced until all are complete.
    pub(crate) fn write(&self, picture: &[u8], description: &str) -> Result {
        let description = self.description.as_ref().map(|path| (path, description.as_bytes()));
        let (printed, files): (Vec<_>, Vec<_>) = (description.into_iter())
            .chain([(&self.picture, picture)])
            .partition(|(path, _)| is_standard_output(path));
        let mut drafts = Vec::new();
        for (path, bytes) in files {
            drafts.push((path, Draft::of(bytes, path)?));
        }
        printed.into_iter().try_for_each(|(_, bytes)| console::print(bytes))?;
        for (path, draft) in drafts {
            draft.commit()?;
            console::tell(&format!("wrote {}", path.display()));
        }
        Ok(())
    }
}

fn is_standard_output(path: &Path) -> bool {
    path == Path::new("-") || path == Path::new("/dev/stdout")
}

fn default_name(request: &Request, extension: &str) -> PathBuf {
    let mut name = std::ffi::OsString::new();
    if let Source::File(path) = &request.source {
        name.extend([path.file_stem().unwrap_or_default(), "-".as_ref()]);
    }
    name.push(format!("{}.{extension}", request.description.chart));
    name.into()
}

/// Refuses, before any long work, a file that cannot be written or must not be.
fn check<'p>(
    path: &Path,
    mut descriptions: impl Iterator<Item = &'p PathBuf>,
    source: &Source,
) -> Result {
    let refuse = |why: &str| Err(format!("cannot write {}: {why}", path.display()).into());
    // Opening a named pipe to compare it would wait for its other end.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let existing = open(path).filter(|_| path != Path::new("-"));
    let is_same = |other: Option<Handle>| existing.is_some() && existing == other;
    let table = match source {
        Source::File(table) => open(table),
        Source::StandardInput => Handle::stdin().ok(),
        Source::Sample(_) => None,
    };
    if is_same(table) {
        return refuse("it is the table that is being read");
    }
    let target = |path: &Path| match is_standard_output(path) {
        true => Ok(PathBuf::from("-")),
        false => Draft::target(path),
    };
    let own = target(path)?;
    if descriptions.any(|other| is_same(open(other)) || target(other).is_ok_and(|it| it == own)) {
        return refuse("it is the chart's description too");
    }
    Ok(())
}

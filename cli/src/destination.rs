//! Where a picture and its description go.

use std::{
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use clap::ArgMatches;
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
}

/// Writes all of a file or none of it, and says so.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result {
    if is_standard_output(path) {
        return console::print(bytes);
    }
    plotlet_image::save_bytes(bytes, path)?;
    console::tell(&format!("wrote {}", path.display()));
    Ok(())
}

fn is_standard_output(path: &Path) -> bool {
    path.as_os_str() == "-"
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
    let existing = open(path).filter(|_| !is_standard_output(path));
    let is_same = |other: Option<Handle>| existing.is_some() && existing == other;
    let table = match source {
        Source::File(table) => open(table),
        Source::StandardInput => Handle::stdin().ok(),
        Source::Sample(_) => None,
    };
    if is_same(table) {
        return refuse("it is the table that is being read");
    }
    let whole = |path: &Path| std::path::absolute(path).ok();
    if descriptions.any(|other| whole(other) == whole(path) || is_same(open(other))) {
        return refuse("it is the chart's description too");
    }
    match path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        Some(folder) if !folder.is_dir() => refuse("its folder does not exist"),
        _ if path.is_dir() => refuse("it is a folder"),
        _ => Ok(()),
    }
}

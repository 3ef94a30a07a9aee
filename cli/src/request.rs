//! From flags to a description.

use std::{fs, path::PathBuf};

use clap::ArgMatches;
use plotlet_catalog::{ChartType, Description, Look, read::ReadOptions};
use plotlet_image::MAX_SIDE;

use crate::{Result, source::Source};

/// What to draw, and from what.
pub(crate) struct Request {
    pub(crate) description: Description,
    /// The file that the description came from.
    pub(crate) saved: Option<PathBuf>,
    pub(crate) source: Source,
}

/// A chart's own subcommand.
pub(crate) fn fresh(chart: &ChartType, flags: &ArgMatches) -> Result<Request> {
    let (mut description, source) = if flags.get_flag("sample") {
        (chart.sample_description(), Source::Sample(chart.sample.text()))
    } else {
        (Description::new(chart.name), Source::named(flags)?)
    };
    replace(&mut description.columns, chart.dimensions.iter().map(|known| known.name), flags);
    replace(&mut description.options, chart.options().map(|known| known.name), flags);
    apply_shared(&mut description, flags)?;
    Ok(Request { description, saved: None, source })
}

/// `render`, whose flags override what was saved.
pub(crate) fn replayed(flags: &ArgMatches) -> Result<Request> {
    let path = flags.get_one::<PathBuf>("description").ok_or("name a saved description")?;
    let bytes =
        fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let mut description = Description::from_json_bytes(&bytes)
        .map_err(|error| format!("{} is {error}", path.display()))?;
    for setting in values(flags, "set") {
        let (name, value) = setting
            .split_once('=')
            .ok_or_else(|| format!("--set takes OPTION=VALUE, not `{setting}`"))?;
        description = description.option(name, value);
    }
    apply_shared(&mut description, flags)?;
    Ok(Request { description, saved: Some(path.clone()), source: Source::named(flags)? })
}

/// Takes the reader's flags.
pub(crate) fn apply_reading(settings: &mut Vec<(String, String)>, flags: &ArgMatches) {
    replace(settings, ReadOptions::SETTINGS.iter().map(|known| known.name), flags);
}

fn apply_shared(description: &mut Description, flags: &ArgMatches) -> Result {
    let is_on_display = |pairs: &[(String, _)]| pairs.iter().any(|(name, _)| name == "display");
    let was_on_display = is_on_display(&description.picture);
    if let Some(size) = flags.get_one::<String>("size") {
        description.size = parse_size(size)?;
        // A display has a size of its own, so this asks for a smooth picture instead.
        description.picture.retain(|(name, _)| name != "display" && name != "enlarge");
    }
    replace(&mut description.picture, Look::SETTINGS.iter().map(|known| known.name), flags);
    if let Some(theme) = flags.get_one::<String>("theme") {
        description.theme.clone_from(theme);
    } else if is_on_display(&description.picture) && !was_on_display {
        description.theme = "dark".into();
    }
    apply_reading(&mut description.reading, flags);
    description.filters.extend(values(flags, "where").cloned());
    Ok(())
}

/// Gives each of `names` that has a flag the values of that flag alone.
fn replace(
    pairs: &mut Vec<(String, String)>,
    names: impl Iterator<Item = &'static str>,
    flags: &ArgMatches,
) {
    for name in names.filter(|name| flags.contains_id(name)) {
        pairs.retain(|(other, _)| other != name);
        pairs.extend(values(flags, name).map(|value| (name.into(), value.clone())));
    }
}

fn values<'f>(flags: &'f ArgMatches, name: &str) -> impl Iterator<Item = &'f String> + use<'f> {
    flags.get_many(name).into_iter().flatten()
}

fn parse_size(text: &str) -> Result<(u32, u32)> {
    let side = |text: &str| text.trim().parse().ok().filter(|&pixels| pixels > 0);
    let size =
        text.split_once(['x', 'X', '×']).and_then(|(width, height)| side(width).zip(side(height)));
    Ok(size.ok_or_else(|| {
        format!("--size must be such as 800x480, from 1 to {MAX_SIDE} pixels a side, not `{text}`")
    })?)
}

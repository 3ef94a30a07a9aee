//! The columns' names and units, from the rows at the top.

use super::details::Details;
use super::profile::Profile;
use super::top::Top;
use super::units::{is_axis, is_spelt_out, symbol};
use crate::read::line::{is_among, is_value};
use crate::read::output::{Heading, unique_names};
use crate::read::row::Row;

impl Profile {
    /// A name for each column, which may be empty.
    pub(super) fn names(&self, header: &Row, data: &[&Row]) -> Vec<String> {
        let on_one_line = |name: &str| name.lines().map(str::trim).collect::<Vec<_>>().join(" ");
        let mut names: Vec<_> = header.cells().map(on_one_line).collect();
        if header.has_comment_mark() {
            let bare = names[0].trim_start_matches(['#', '/', ' ']);
            let bare = bare
                .strip_prefix(['!', ';', '*'])
                .filter(|rest| rest.is_empty() || rest.starts_with(' '))
                .unwrap_or(bare);
            let bare = bare.trim_start().to_owned();
            if bare.is_empty() && names.len() > self.width {
                names.remove(0);
            } else if !bare.is_empty() && !bare.starts_with("of ") {
                names[0] = bare;
            }
        }
        // R gives no name to its column of row names.
        let counts = data.iter().zip(1..).all(|(row, number)| row.cell(0).parse() == Ok(number));
        let is_one_short = data.iter().all(|row| row.used() == names.len() + 1);
        if is_one_short && data.len() > 2 && counts {
            names.insert(0, String::new());
        }
        names
    }

    /// Takes out of `names` any settings at their end, which have no data below them.
    pub(super) fn take_settings(
        &self,
        names: &mut Vec<String>,
        head: &[Row],
        top: &Top,
        details: &mut Details,
    ) {
        let (Some(header), units) = (top.header.map(|at| &head[at]), top.units.map(|at| &head[at]))
        else {
            return;
        };
        let mut found = details.clone();
        for (at, name) in names.iter().enumerate().skip(self.used) {
            match units.filter(|units| is_value(units.cell(at))) {
                Some(units) => found.add(name, units.cell(at), units.line),
                None => found.add_text(name, header.line),
            }
        }
        if found.step.as_ref().is_some_and(|step| step.line >= header.line) {
            names.truncate(self.used);
            *details = found;
        }
    }

    pub(super) fn headings(
        &self,
        names: &[String],
        head: &[Row],
        top: &Top,
        details: &Details,
    ) -> Vec<Heading> {
        let mut headings: Vec<_> = names.iter().map(|name| Heading::new(name, "")).collect();
        for (at, heading) in headings.iter_mut().enumerate() {
            heading.is_vacant = self.vacant.get(at).is_none_or(|&is_vacant| is_vacant);
        }
        if let Some(groups) = top.groups {
            group(&mut headings, &head[groups], top.index.map(|at| &head[at]));
        }
        if let Some(units) = top.units {
            add_units(&mut headings, &head[units]);
        }
        add_details(&mut headings, details);
        headings
    }
}

fn former_names(headings: &[Heading]) -> Vec<String> {
    unique_names(headings.iter().map(Heading::name))
}

fn group(headings: &mut [Heading], groups: &Row, index: Option<&Row>) {
    for (at, former) in former_names(headings).into_iter().enumerate() {
        let heading = &mut headings[at];
        heading.name = match index.map(|row| row.cell(at)).filter(|name| !name.is_empty()) {
            Some(name) => name.into(),
            None => format!("{} {}", groups.cell(at), heading.name).trim().into(),
        };
        heading.aliases.extend((heading.name != former).then_some(former));
    }
}

fn add_units(headings: &mut [Heading], units: &Row) {
    // Words such as `Volt` can be taken for names, so they select their columns too.
    let are_words = units.filled().any(is_spelt_out);
    let first = units.cells().position(|cell| !cell.is_empty());
    for (at, (heading, word)) in headings.iter_mut().zip(unique_names(units.cells())).enumerate() {
        heading.unit = symbol(units.cell(at));
        if !are_words {
            continue;
        }
        heading.aliases.push(word);
        if Some(at) == first
            && heading.unit == "s"
            && (heading.name.is_empty() || is_among("source channel", &heading.name))
        {
            heading.rename(at, "time");
        } else if heading.name.parse::<u8>().is_ok() {
            // A bare number selects by place.
            heading.name.insert_str(0, "channel ");
        }
    }
}

fn add_details(headings: &mut [Heading], details: &Details) {
    let count = details.channels.len();
    if let Some(first) = headings.len().checked_sub(count).filter(|&first| first < 2 && count > 0) {
        // A logic analyser writes `logic` above each channel.
        let say_nothing = headings[first..]
            .iter()
            .all(|heading| heading.name.is_empty() || is_among("logic analog v", &heading.name));
        if say_nothing && !details.channels.iter().any(|name| name.is_empty() || is_value(name)) {
            let former = former_names(headings);
            for (at, name) in (first..).zip(&details.channels) {
                headings[at].name.clone_from(name);
                headings[at].aliases.push(former[at].clone());
            }
        }
    }
    for (at, heading) in
        headings.iter_mut().enumerate().filter(|(_, heading)| heading.unit.is_empty())
    {
        let is_x = at == 0 && is_axis(&heading.name);
        let unit = if is_x { details.x_unit.as_ref() } else { details.y_units.get(at) };
        heading.unit = unit.cloned().unwrap_or_default();
    }
}

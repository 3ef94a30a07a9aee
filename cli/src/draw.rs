//! Reads, draws and writes.

use clap::ArgMatches;
use plotlet::shape::Shape;
use plotlet_catalog::{Catalog, Description, Look, Table};

use crate::{
    Result, console,
    destination::{Destination, Format},
    progress,
    request::Request,
};

pub(crate) fn run(catalog: &Catalog, mut request: Request, flags: &ArgMatches) -> Result {
    // Whatever can be refused without the table is refused first.
    catalog.check(&request.description)?;
    let destination = Destination::new(&request, flags)?;
    let look = Look::new(&request.description)?;
    if destination.format == Format::Svg {
        look.to_svg(&None::<&dyn Shape>)?;
    }

    let reading = request.source.read(&request.description.reading)?;
    tell_notes(&reading.notes);
    split_lists(&mut request.description, &reading.table);
    let mut chart = catalog.start(&request.description, &reading.table)?;
    drop(reading);
    if !chart.picked().is_empty() {
        let flags =
            chart.picked().iter().map(|(name, column)| format!(" --{name} {}", quoted(column)));
        console::tell(&format!("picked{}", String::from_iter(flags)));
    }
    tell_notes(chart.notes());
    progress::settle(&mut chart);

    let (picture, notes) = match destination.format {
        Format::Png => look.draw_png(&chart)?,
        Format::Svg => look.draw_svg(&chart).map(|(svg, notes)| (svg.into_bytes(), notes))?,
    };
    tell_notes(&notes);
    destination.write(&picture, &chart.description().to_json())
}

fn tell_notes(notes: &[String]) {
    notes.iter().for_each(|note| console::tell(&format!("note: {note}")));
}

/// `--y high,low` is two columns, unless one has that very name.
fn split_lists(description: &mut Description, table: &Table) {
    for (dimension, name) in std::mem::take(&mut description.columns) {
        let is_known = |name: &str| table.find(name).is_ok();
        if !is_known(&name) && name.split(',').any(is_known) {
            description
                .columns
                .extend(name.split(',').map(|part| (dimension.clone(), part.into())));
        } else {
            description.columns.push((dimension, name));
        }
    }
}

/// As a shell would need it.
fn quoted(name: &str) -> String {
    if !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_-./".contains(c)) {
        name.into()
    } else {
        format!("'{}'", name.replace('\'', r"'\''"))
    }
}

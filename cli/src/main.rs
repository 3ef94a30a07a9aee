//! The `plotlet` command. Its charts, their flags and their help all come from the catalogue.

mod command;
mod console;
mod destination;
mod draw;
mod inspect;
mod list;
mod progress;
mod request;
mod source;

use std::process::ExitCode;

use clap::ArgMatches;
use clap_complete::Shell;
use plotlet_catalog::Catalog;

/// Every error here is only ever shown.
type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let catalog = Catalog::standard();
    match run(&catalog, &command::build(&catalog).get_matches()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console::tell(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn run(catalog: &Catalog, matches: &ArgMatches) -> Result {
    let (name, flags) = matches.subcommand().ok_or("name a chart: `plotlet list` shows them")?;
    match name {
        "inspect" => inspect::run(flags),
        "list" => list::run(catalog, flags),
        "completions" => {
            let shell = *flags.get_one::<Shell>("shell").ok_or("name a shell")?;
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command::build(catalog), "plotlet", &mut script);
            console::print(&script)
        }
        "render" => draw::run(catalog, request::replayed(flags)?, flags),
        chart => draw::run(catalog, request::fresh(catalog.find(chart)?, flags)?, flags),
    }
}

//! The subcommands and their flags.

use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, ValueHint, builder::PossibleValuesParser, value_parser};
use clap_complete::Shell;
use plotlet_catalog::{
    Catalog, ChartOption, ChartType, Description, Dimension, OptionKind, read::ReadOptions,
};
use plotlet_image::MAX_SIDE;

use plotlet_catalog::Look;

const EXAMPLES: &str = "\
Examples:
  plotlet inspect log.csv
  plotlet CHART log.csv --x time --y volts -o volts.png
  plotlet CHART --sample -o sample.svg
  plotlet CHART --help";

pub(crate) fn build(catalog: &Catalog) -> Command {
    let json = || Arg::new("json").long("json").action(ArgAction::SetTrue).help("Prints JSON");
    let inspect = Command::new("inspect")
        .about("Shows how a table is read, and what its columns hold")
        .args([file(), json()]);
    let list = Command::new("list")
        .about("Lists the charts, with their dimensions and options")
        .arg(json());
    let render = Command::new("render")
        .about("Draws a saved description on a table")
        .arg(path("description", "CHART.json").required(true).help("What --save wrote"))
        .arg(file())
        .arg(repeated("set", "OPTION=VALUE").help("Changes one of the chart's options"));
    let completions =
        Command::new("completions").about("Prints a completion script for a shell").arg(
            Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)),
        );
    Command::new("plotlet")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Draws a table as a PNG or SVG chart")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .args_override_self(true)
        .max_term_width(110)
        .subcommands(catalog.charts().iter().map(|&chart| chart_command(chart)))
        .subcommands([reading(inspect), list, drawing(render), completions])
}

fn chart_command(chart: &ChartType) -> Command {
    let sample = Arg::new("sample")
        .long("sample")
        .action(ArgAction::SetTrue)
        .conflicts_with("file")
        .help("Draws an example on built-in data");
    let command = Command::new(chart.name)
        .about(chart.description)
        .args([file(), sample])
        .next_help_heading("Columns, by name or by number from 1")
        .args(chart.dimensions.iter().map(dimension))
        .next_help_heading(chart.title)
        .args(chart.options().map(option));
    drawing(command)
}

/// Adds what every command that draws has.
fn drawing(command: Command) -> Command {
    let (width, height) = Description::new("").size;
    let command = command
        .next_help_heading("Output")
        .args([
            path("output", "FILE")
                .short('o')
                .long("output")
                .help("A .png or .svg file, or - for standard output [default: TABLE-CHART.png]"),
            flag("format", "FORMAT")
                .value_parser(["png", "svg"])
                .help("The format, where the file's name does not tell"),
            path("save", "CHART.json").long("save").help("Also saves the chart's description"),
            flag("size", "WxH").conflicts_with("display").help(format!(
                "The picture's size, up to {MAX_SIDE} pixels a side [default: {width}x{height}]"
            )),
            flag("theme", "THEME")
                .value_parser(Description::THEMES.to_vec())
                .help("The colours [default: light, or dark on a display]"),
        ])
        .args(Look::SETTINGS.iter().map(option))
        .mut_arg("font", |font| font.value_name("FILE").value_hint(ValueHint::FilePath))
        .mut_arg("display", |display| display.value_name("WxH:COLOURS"));
    reading(command).arg(
        repeated("where", "CONDITION")
            .help("Keeps only the rows that meet it, such as 'year>=2010' or 'kind=rain|snow'"),
    )
}

/// Adds what every command that reads a table has.
fn reading(command: Command) -> Command {
    command
        .next_help_heading("Table")
        .args(ReadOptions::SETTINGS.iter().map(option))
        .mut_arg("missing", |missing| missing.action(ArgAction::Append).allow_hyphen_values(true))
        .mut_arg("column-type", |flag| flag.action(ArgAction::Append).value_name("COLUMN=TYPE"))
        .mut_arg("column-unit", |flag| flag.action(ArgAction::Append).value_name("COLUMN=UNIT"))
}

fn dimension(dimension: &Dimension) -> Arg {
    let kinds = Vec::from_iter(dimension.kinds.iter().map(|kind| kind.name())).join(", ");
    let picked = if dimension.is_required { "; picked if not given" } else { "" };
    // Even a lone one is appended, so that the catalogue refuses a second.
    repeated(dimension.name, "COLUMN").help(format!("{} [{kinds}{picked}]", dimension.help))
}

fn option(option: &ChartOption) -> Arg {
    let argument = flag(option.name, "TEXT").help(match option.default {
        "" | "false" => option.help.into(),
        default => format!("{} [default: {default}]", option.help),
    });
    match option.kind {
        // `--points=false` undoes what a sample or a description has.
        OptionKind::Flag => argument
            .value_name("BOOL")
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true"),
        OptionKind::Number(..) => argument.value_name("NUMBER").allow_negative_numbers(true),
        OptionKind::Range => argument.value_name("A..B").allow_hyphen_values(true),
        OptionKind::Choice(choices) => {
            argument.value_name("CHOICE").value_parser(PossibleValuesParser::new(choices))
        }
        _ => argument.allow_negative_numbers(true),
    }
}

fn file() -> Arg {
    path("file", "FILE").help("A CSV, TSV, JSON, JSON Lines or xlsx table, or - for standard input")
}

fn path(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name)
        .value_name(value)
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::FilePath)
}

fn flag(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).value_hint(ValueHint::Other)
}

fn repeated(name: &'static str, value: &'static str) -> Arg {
    flag(name, value).action(ArgAction::Append)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_chart_declares_a_flag_that_is_taken() {
        build(&Catalog::standard()).debug_assert();
    }
}

//! The command takes every command line that a release took.
//!
//! A line of a record in `released/` is `ARGUMENTS <- SUBCOMMAND, SUBCOMMAND`.

// The command has no library, and a process for each of thousands of lines would be slow.
#[path = "../src/command.rs"]
mod command;

use std::{collections::BTreeMap, env, fs, path::Path};

use clap::{Arg, ArgAction, ArgMatches, Command, error::ErrorKind};
use plotlet_catalog::{Catalog, ChartOption, ChartType, Look, OptionKind, read::ReadOptions};

const RECORDS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released");
/// Stands for the command with no subcommand.
const ALONE: &str = "plotlet";

/// The command's parser, and the catalogue that judges the values that get through it.
struct Grammar {
    catalog: Catalog,
    command: Command,
}

impl Grammar {
    fn new(change: impl FnOnce(Command) -> Command) -> Self {
        let catalog = Catalog::standard();
        let mut command = change(command::build(&catalog));
        command.build();
        Self { catalog, command }
    }

    /// Every form of every argument, with each choice and the ends of each range.
    fn record(&self) -> String {
        let mut takers = BTreeMap::<String, Vec<String>>::new();
        for command in [&self.command].into_iter().chain(self.command.get_subcommands()) {
            let chart = self.catalog.find(command.get_name()).ok();
            let needed = command.get_positionals().filter(|arg| arg.is_required_set());
            let needed = Vec::from_iter(needed.map(|arg| values(arg, chart).remove(0)));
            for arg in command.get_arguments() {
                // A positional argument comes after the earlier ones only.
                let before = arg.get_index().map_or(needed.len(), |index| index - 1);
                let before = needed.iter().take(before).map(String::as_str);
                let taker = Vec::from_iter([command.get_name()].into_iter().chain(before));
                for form in forms(arg, chart) {
                    takers.entry(form).or_default().push(taker.join(" "));
                }
            }
        }
        takers.iter().map(|(form, takers)| format!("{form} <- {}\n", takers.join(", "))).collect()
    }

    /// The command lines of a record that are refused, each with the reason.
    fn refused(&mut self, record: &str) -> Vec<String> {
        let mut refused = Vec::new();
        for line in record.lines() {
            let (form, takers) = line.split_once(" <- ").expect("a line of a record has an arrow");
            for line in takers.split(", ").map(|taker| format!("{taker} {form}")) {
                if let Err(why) = self.take(&line) {
                    refused.push(format!("{line}: {}", why.lines().next().unwrap_or_default()));
                }
            }
        }
        refused
    }

    fn take(&mut self, line: &str) -> Result<(), String> {
        let words = [ALONE].into_iter().chain(line.split(' ').filter(|&word| word != ALONE));
        let matches = match self.command.try_get_matches_from_mut(words) {
            Ok(matches) => matches,
            Err(e) if matches!(e.kind(), ErrorKind::DisplayHelp | ErrorKind::DisplayVersion) => {
                return Ok(());
            }
            Err(error) => return Err(error.to_string()),
        };
        let (name, flags) = matches.subcommand().ok_or("it has no subcommand")?;
        let chart = self.catalog.find(name).ok();
        for option in options(chart) {
            for value in given(flags, option.name) {
                option.check(value).map_err(|error| error.to_string())?;
            }
        }
        // The parser keeps the last of a repeated flag, and any number of columns.
        if let [.., flag, _, again, _] = Vec::from_iter(line.split(' '))[..]
            && flag == again
        {
            let keeps_both = |id: &str| given(flags, id).len() == 2 && !is_one_column(id, chart);
            if !flags.ids().any(|id| keeps_both(id.as_str())) {
                return Err("it cannot be repeated".into());
            }
        }
        // A flag that no longer takes its value would leave it to be the table.
        let is_flag_and_value = line.split(' ').rev().nth(1).is_some_and(|w| w.starts_with('-'));
        if is_flag_and_value && !given(flags, "file").is_empty() {
            return Err("its value is taken for a file".into());
        }
        Ok(())
    }
}

fn given<'m>(flags: &'m ArgMatches, id: &str) -> Vec<&'m str> {
    let values = flags.try_get_raw(id).ok().flatten().into_iter().flatten();
    values.filter_map(|value| value.to_str()).collect()
}

fn options(chart: Option<&ChartType>) -> impl Iterator<Item = &'static ChartOption> {
    let own = chart.into_iter().flat_map(ChartType::options);
    own.chain(Look::SETTINGS).chain(ReadOptions::SETTINGS)
}

fn is_one_column(id: &str, chart: Option<&ChartType>) -> bool {
    chart.is_some_and(|chart| chart.dimensions.iter().any(|it| it.name == id && !it.is_many))
}

/// Values that show how much an argument takes.
fn values(arg: &Arg, chart: Option<&ChartType>) -> Vec<String> {
    let choices = arg.get_possible_values();
    let words = match options(chart).find(|it| arg.get_id() == it.name).map(|it| it.kind) {
        Some(OptionKind::Number(min, max)) => return vec![format!("{min:?}"), format!("{max:?}")],
        Some(OptionKind::Flag) => vec!["true", "false"],
        Some(OptionKind::Range) => vec!["-1..1", "1..", "..1", "2020-01-01..2021-01-01"],
        _ if !choices.is_empty() => {
            choices.iter().flat_map(|it| it.get_name_and_aliases()).collect()
        }
        _ if arg.is_allow_hyphen_values_set() => vec!["TEXT", "-TEXT"],
        _ if arg.is_allow_negative_numbers_set() => vec!["TEXT", "-1"],
        _ => vec!["TEXT"],
    };
    words.into_iter().map(String::from).collect()
}

/// The ways to write an argument.
fn forms(arg: &Arg, chart: Option<&ChartType>) -> Vec<String> {
    let values = values(arg, chart);
    if arg.is_positional() {
        return values;
    }
    let longs = arg.get_long().into_iter().chain(arg.get_all_aliases().unwrap_or_default());
    let shorts = arg.get_short().into_iter().chain(arg.get_all_short_aliases().unwrap_or_default());
    let names = longs.map(|long| format!("--{long}")).chain(shorts.map(|it| format!("-{it}")));
    let count = arg.get_num_args().expect("the command is built");
    let joint = if arg.is_require_equals_set() { '=' } else { ' ' };
    let repeats = matches!(arg.get_action(), ArgAction::Append)
        && !is_one_column(arg.get_id().as_str(), chart);
    let mut forms = Vec::new();
    for name in names {
        if count.takes_values() {
            forms.extend(values.iter().map(|value| format!("{name}{joint}{value}")));
        }
        forms.extend(repeats.then(|| format!("{name} {0} {name} {0}", values[0])));
        forms.extend((count.min_values() == 0).then_some(name));
    }
    forms
}

#[test]
fn every_released_command_line_is_taken() {
    let mut grammar = Grammar::new(|command| command);
    if let Ok(release) = env::var("PLOTLET_RECORD_RELEASE") {
        let file = Path::new(RECORDS).join(format!("{release}.txt"));
        assert!(!file.exists(), "{} is never rewritten", file.display());
        fs::write(file, grammar.record()).unwrap();
    }
    let records = Vec::from_iter(fs::read_dir(RECORDS).unwrap().map(|it| it.unwrap().path()));
    assert!(!records.is_empty(), "{RECORDS} has no record");
    for record in records {
        let refused = grammar.refused(&fs::read_to_string(&record).unwrap());
        assert!(refused.is_empty(), "these broke {}:\n{}", record.display(), refused.join("\n"));
    }
}

#[test]
fn a_removal_or_a_narrowing_is_noticed_and_an_addition_is_not() {
    let record = Grammar::new(|command| command).record();
    let record = String::from_iter(record.lines().filter_map(|line| {
        let (form, takers) = line.split_once(" <- ")?;
        takers.split(", ").any(|taker| taker == "line").then(|| format!("{form} <- line\n"))
    }));
    let after = |change: &dyn Fn(Command) -> Command| {
        Grammar::new(|command| command.mut_subcommand("line", change)).refused(&record)
    };
    type Change = fn(Arg) -> Arg;
    let breaks: [(&str, Change, &str); 6] = [
        ("save", |arg| arg.long("keep"), "line --save TEXT:"),
        ("output", |arg| arg.short(None), "line -o TEXT:"),
        ("format", |arg| arg.value_parser(["png"]), "line --format svg:"),
        ("size", |arg| arg.num_args(0..=1).require_equals(true), "line --size TEXT:"),
        ("where", |arg| arg.action(ArgAction::Set), "line --where TEXT --where TEXT:"),
        ("title", |arg| arg.value_parser(["TEXT"]), "line --title -1:"),
    ];
    for (id, change, line) in breaks {
        let refused = after(&|command| command.mut_arg(id, change));
        assert!(matches!(&refused[..], [only] if only.starts_with(line)), "{id}: {refused:?}");
    }
    assert_eq!(after(&|command| command.name("lines")).len(), record.lines().count());
    assert!(!after(&|command| command.arg(Arg::new("new").long("new").required(true))).is_empty());

    let added = after(&|command| {
        command
            .arg(Arg::new("new").long("new"))
            .mut_arg("format", |arg| arg.value_parser(["png", "svg", "new"]))
            .mut_arg("save", |arg| arg.long("keep").alias("save"))
    });
    assert_eq!(added, [""; 0]);
}

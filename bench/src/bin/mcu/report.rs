//! The results as a table and as JSON.

use plotlet_bench::{Case, Chip, Figure, Figures};
use serde_json::{Value, json};

pub(crate) struct Row {
    pub(crate) case: &'static Case,
    pub(crate) chip: Chip,
    pub(crate) figures: Figures,
}

const COLUMNS: [(&str, Figure); 9] = [
    ("Instructions", Figure::Instructions),
    ("Worst", Figure::WorstInstructions),
    ("Bus bytes", Figure::BusBytes),
    ("Worst", Figure::WorstBusBytes),
    ("Writes", Figure::Writes),
    ("ms at 1 µs", Figure::BusTimeAt1),
    ("ms at 10 µs", Figure::BusTimeAt10),
    ("Flash", Figure::Flash),
    ("RAM", Figure::Ram),
];

/// One table for each chip, as in docs/performance.md. The bus is the same on every chip, so only
/// the first has its figures.
pub(crate) fn print_tables(rows: &[Row]) {
    for (table, rows) in rows.chunk_by(|a, b| a.chip == b.chip).enumerate() {
        let columns = || COLUMNS.into_iter().filter(|column| table == 0 || !column.1.is_of_bus());
        let headings = ["Scene", "Library"].into_iter().chain(columns().map(|column| column.0));
        let mut lines = vec![headings.map(String::from).collect()];
        for Row { case, figures, .. } in rows {
            let names = [format!("`{}`", case.scene), case.library.into()];
            let numbers = columns().map(|(_, figure)| written(figure, figures.get(figure)));
            lines.push(names.into_iter().chain(numbers).collect());
        }
        println!("On the {}:\n\n{}", rows[0].chip.name, markdown(&lines, 2));
    }
    println!("Means for one frame, and the worst after the first. Instructions are not cycles.");
    println!("Bus time is 0.2 µs a byte, plus 1 or 10 µs a write.\n");
}

/// A Markdown table that also lines up in a terminal. Numbers follow the first `names` columns.
pub(crate) fn markdown(lines: &[Vec<String>], names: usize) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let widths: Vec<usize> = (0..lines[0].len()).filter_map(width).collect();
    let line = |cell: &dyn Fn(usize, usize) -> String| {
        let cells = widths.iter().enumerate().map(|(column, &width)| cell(column, width) + "|");
        format!("|{}\n", cells.collect::<String>())
    };
    let cells = |cells: &Vec<String>| {
        line(&|column, width| match &cells[column] {
            name if column < names => format!(" {name:<width$} "),
            number => format!(" {number:>width$} "),
        })
    };
    let rule =
        line(&|column, width| "-".repeat(width + 1) + if column < names { "-" } else { ":" });
    [cells(&lines[0]), rule].into_iter().chain(lines[1..].iter().map(cells)).collect()
}

/// On the project's own sample these are the tests' limits.
pub(crate) fn print_goals(rows: &[Row], is_own_sample: bool) {
    for Row { case, chip, figures } in rows {
        for goal in case.goals(*chip) {
            let limit = if is_own_sample { Some(goal.limit_on_sample) } else { goal.limit };
            let Some(limit) = limit else { continue };
            let value = figures.get(goal.figure);
            let verdict = if value <= limit { "met" } else { "MISSED" };
            let (name, value, limit) = (goal.figure.name(), grouped(value), grouped(limit));
            println!("{verdict:<7}{:<16}{name:<19}{value:>9}, must reach {limit}", case.scene);
        }
    }
}

/// Times are in milliseconds.
fn written(figure: Figure, value: u64) -> String {
    match figure {
        Figure::BusTimeAt1 | Figure::BusTimeAt10 => format!("{:.2}", value as f64 / 1e3),
        _ => grouped(value),
    }
}

pub(crate) fn to_json(rows: &[Row]) -> Value {
    let object = |Row { case, chip, figures }: &Row| {
        let mut object = json!({ "library": case.library, "scene": case.scene, "chip": chip.name });
        for figure in Figure::ALL {
            object[figure.name()] = figures.get(figure).into();
        }
        object
    };
    rows.iter().map(object).collect()
}

pub(crate) fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

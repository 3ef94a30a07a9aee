//! The results as a table and as JSON.

use plotlet_mcu::{Case, Chip, Figure, Figures};
use serde_json::{Value, json};

pub(crate) struct Row {
    pub(crate) case: &'static Case,
    pub(crate) chip: Chip,
    pub(crate) figures: Figures,
}

const HEADINGS: [&str; 11] = [
    "library",
    "scene",
    "chip",
    "instructions",
    "bus bytes",
    "flash",
    "RAM",
    "statics",
    "stack",
    "heap",
    "slowest sample",
];

pub(crate) fn print_table(rows: &[Row]) {
    let mut lines = vec![HEADINGS.map(String::from).to_vec()];
    for Row { case, chip, figures } in rows {
        let names = [case.library, case.scene, chip.name].map(String::from);
        let numbers = Figure::ALL.map(|figure| figures.get(figure)).into_iter();
        let details = [figures.statics, figures.stack, figures.heap, figures.slowest];
        lines.push(names.into_iter().chain(numbers.chain(details).map(grouped)).collect());
    }
    for line in &lines {
        for (column, cell) in line.iter().enumerate() {
            let width = lines.iter().map(|line| line[column].len()).max().unwrap_or(0);
            if column < 3 { print!("{cell:<width$}  ") } else { print!("  {cell:>width$}") }
        }
        println!();
    }
    println!("\nInstructions (not cycles) and bus bytes are means for one sample.\n");
}

pub(crate) fn print_goals(rows: &[Row]) {
    for Row { case, chip, figures } in rows {
        for goal in case.goals(*chip) {
            let value = figures.get(goal.figure);
            let verdict = if value <= goal.limit { "met" } else { "MISSED" };
            let (name, value, limit) = (goal.figure.name(), grouped(value), grouped(goal.limit));
            println!("{verdict:<7}{:<16}{name:<13}{value:>9}, must reach {limit}", case.scene);
        }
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

//! The results as a table and as JSON.

use serde_json::{Value, json};

pub(crate) struct Row {
    pub(crate) library: &'static str,
    pub(crate) scene: &'static str,
    pub(crate) ms: f64,
}

/// A library, a scene, and the greatest share of plotters' time that it may take.
const GOALS: [(&str, &str, f64); 4] = [
    ("plotlet", "line-1k", 3.0),
    ("plotlet-pixel", "line-1k", 1.0),
    ("plotlet", "line-1m", 1.0 / 10.0),
    ("plotlet", "line-10m", 1.0 / 50.0),
];

pub(crate) fn print(rows: &[Row]) {
    let share = |library: &str, scene: &str| {
        let ms = |name| rows.iter().find(|row| row.library == name && row.scene == scene);
        Some(ms(library)?.ms / ms("plotters")?.ms)
    };
    println!("{:<15}{:<10}{:>10}  beside plotters", "library", "scene", "ms");
    for &Row { library, scene, ms } in rows {
        let share = share(library, scene).filter(|_| library.starts_with("plotlet"));
        println!("{library:<15}{scene:<10}{ms:>10.4}  {}", share.map(ratio).unwrap_or_default());
    }
    println!();
    for (library, scene, limit) in GOALS {
        if let Some(share) = share(library, scene) {
            let verdict = if share <= limit { "met" } else { "MISSED" };
            let (share, limit) = (ratio(share), ratio(limit));
            println!("{verdict:<7}{library:<15}{scene:<10}{share}, must reach {limit}");
        }
    }
}

fn ratio(share: f64) -> String {
    if share < 1.0 {
        format!("{:.1}x faster", 1.0 / share)
    } else {
        format!("{share:.1}x the time")
    }
}

pub(crate) fn to_json(rows: &[Row]) -> Value {
    let object = |row: &Row| json!({ "library": row.library, "scene": row.scene, "ms": row.ms });
    rows.iter().map(object).collect()
}

//! Saved descriptions, with their options, filters and settings.

use super::{Target, assert_explains, garbled};
use plotlet_catalog::{
    Catalog, Description, Look, Table,
    read::{ReadOptions, read},
};
use std::{collections::BTreeMap, sync::LazyLock};

pub(crate) const TARGET: Target = Target {
    name: "description",
    check: |input| check(&String::from_utf8_lossy(input)),
    example: |rng| {
        let charts = Catalog::standard();
        let mut sample = charts.charts()[rng.usize(..charts.charts().len())].sample_description();
        sample.columns.clear();
        garbled(rng, &[SAVED[0], SAVED[1], &sample.to_json()], WORDS)
    },
};

const SAVED: [&str; 2] = [
    r#"{"version":1,"chart":"line","columns":{"x":"day","y":["high",3]},"filters":["site=north|"],
"options":{"x-range":"2024-01-01T06:30..2025","y-range":"-5..1e2"},"picture":{"density":2}}"#,
    r#"{"version":1,"chart":"bar","filters":["day>=2024-01-02","low!=-2"],"size":[40,30],"theme":"dark",
"reading":{"skip":1,"header":"2","separator":"tab"},"picture":{"display":"128x64:mono","enlarge":2}}"#,
];
const WORDS: &[&str] = &["", "0", "99999999999", "-", "..", "=", "<", "|", "é", "\\u0000", " "];

static WEEK: LazyLock<Table> = LazyLock::new(|| {
    let file = "day,high,low,site,path
2024-01-01,4,-2,north,a/b
2024-01-02,6.5,,south,a/c
2024-01-03,3,1,north,d
2024-01-04,9,2,,a/b/e";
    read(file.as_bytes(), &ReadOptions::new()).expect("a table").table
});

fn check(text: &str) -> bool {
    let Ok(mut description) = Description::from_json(text).map_err(|why| assert_explains(&why))
    else {
        return false;
    };
    let again = Description::from_json(&description.to_json()).expect("what is saved can be read");
    assert_eq!(meaning(again), meaning(description.clone()));

    // A font is a file, which is not for an arbitrary input to name.
    description.picture.retain(|(name, _)| name != "font");
    let errors = [
        Look::new(&description).err(),
        ReadOptions::from_settings(&description.reading).err(),
        Catalog::standard().start(&description, &WEEK).err(),
    ];
    errors.iter().flatten().for_each(|error| assert_explains(error));
    true
}

/// Without the values that a later one overrules.
fn meaning(mut description: Description) -> Description {
    for pairs in [&mut description.options, &mut description.picture] {
        *pairs = BTreeMap::from_iter(pairs.drain(..)).into_iter().collect();
    }
    description
}

//! Each chart of the catalogue, on its sample.

use anyhow::Result;
use plotlet_catalog::{
    Catalog, Chart, ChartType,
    read::{ReadOptions, read},
};

/// The chart that `plotlet NAME --sample` draws.
///
/// # Errors
///
/// If the sample does not suit it.
pub fn sample(chart: &ChartType) -> Result<Chart> {
    let table = read(chart.sample.text().as_bytes(), &ReadOptions::new())?.table;
    Ok(Catalog::standard().prepare(&chart.sample_description(), &table)?)
}

/// The text of docs/charts.md.
pub fn samples_page() -> String {
    let mut page = String::from(
        "# Charts from tables\n\nEach picture is what `plotlet NAME --sample` draws, from [real data](../catalog/data/README.md). Under it are the flags that\n\
         take columns: bold if one is needed, with dots if it takes several. `plotlet NAME --help` lists the options.\n\
         `cargo xtask gallery` writes this page.\n\n",
    );
    let catalog = Catalog::standard();
    let links = catalog.charts().iter().map(|chart| format!("[{0}](#{0})", chart.name));
    page += &(Vec::from_iter(links).join(" ·\n") + "\n");
    for &ChartType { name, title, description, dimensions, .. } in catalog.charts() {
        let flags = dimensions.iter().map(|dimension| {
            let flag =
                format!("`--{}`{}", dimension.name, if dimension.is_many { "…" } else { "" });
            if dimension.is_required { format!("**{flag}**") } else { flag }
        });
        let flags = Vec::from_iter(flags).join(", ");
        page += &format!(
            "\n## {name}\n\n{description}.\n\n![{title}](img/charts/{name}.png)\n\n{flags}\n"
        );
    }
    page
}

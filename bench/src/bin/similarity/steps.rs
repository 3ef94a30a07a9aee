//! What each of plotlet's methods costs, and how finely its work is sliced.

use crate::libraries::{clustered_rows, measurements};
use anyhow::Result;
use cpu_time::ProcessTime;
use plotlet_analysis::similarity::{Method, similarity_map};

pub(crate) fn print(count: usize) -> Result<()> {
    let rows = measurements(&clustered_rows(count))?;
    let ms = |since: ProcessTime| since.elapsed().as_secs_f64() * 1e3;
    println!("method  start, ms   steps  mean, ms  longest, ms  in all, ms");
    for (name, method) in
        [("pca", Method::pca()), ("force", Method::force()), ("tsne", Method::tsne())]
    {
        let began = ProcessTime::try_now()?;
        let mut map = similarity_map(&rows, method)?;
        let (start, mut steps, mut longest) = (ms(began), 0, 0.0);
        while map.progress() < 1.0 {
            let step = ProcessTime::now();
            map.step();
            (steps, longest) = (steps + 1, ms(step).max(longest));
        }
        let total = ms(began);
        let mean = (total - start) / f64::from(steps.max(1));
        println!("{name:<6}{start:>11.0}{steps:>8}{mean:>10.1}{longest:>13.1}{total:>12.0}");
    }
    Ok(())
}

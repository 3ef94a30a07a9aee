//! Headers of several rows, in which a heading spans the columns below it.

use calamine::Dimensions;

use super::sheet::Line;
use crate::Kind;
use crate::read::cell::looks_like;

/// The most rows above the names that may be headings.
const MOST_ROWS: usize = 3;

/// Makes one row of the names on line `header` and the headings that belong with them. Returns the
/// first and the last line of those, unless there are no headings.
pub(super) fn combine(
    head: &mut Vec<Line>,
    header: u64,
    merges: &[Dimensions],
) -> Option<(u64, u64)> {
    let mut last = head.iter().position(|line| line.number == header)?;
    let merges: Vec<_> =
        merges.iter().filter(|merge| u64::from(merge.start.0) <= header + 1).collect();
    let spans = |line: &Line| {
        merges.iter().any(|merge| starts_on(merge, line) && merge.end.1 > merge.start.1)
    };
    // Years under a heading, or names over columns of text, were taken for data.
    let reaches_down =
        merges.iter().any(|merge| starts_on(merge, &head[last]) && merge.end.0 > merge.start.0);
    if spans(&head[last])
        && reaches_down
        && head.get(last + 1).is_some_and(|next| next.number == header + 1)
    {
        last += 1;
    }
    let width = head.iter().skip(last).map(|line| line.cells.len()).max()?;
    let mut names: Vec<_> = (0..width).map(|at| head[last].text(at).to_owned()).collect();
    let mut first = last;
    while first > 0 && last - first < MOST_ROWS && head[first - 1].number + 1 == head[first].number
    {
        let Some(above) = headings(&head[first - 1], &names, &merges) else { break };
        for (name, heading) in names.iter_mut().zip(above).filter(|(name, heading)| name != heading)
        {
            *name = format!("{heading} {name}").trim().into();
        }
        first -= 1;
    }
    let lines = (first < last).then(|| (head[first].number, head[last].number))?;
    head[last].cells = names.into_iter().map(|name| (name, None)).collect();
    head.drain(first..last);
    Some(lines)
}

fn starts_on(merge: &Dimensions, line: &Line) -> bool {
    u64::from(merge.start.0) + 1 == line.number
}

/// The heading that `line` has over each of `names`, unless it is a title or a remark.
fn headings<'l>(line: &'l Line, names: &[String], merges: &[&Dimensions]) -> Option<Vec<&'l str>> {
    let mut above: Vec<_> = (0..names.len()).map(|at| line.text(at)).collect();
    let filled: Vec<_> = (0..line.cells.len()).filter(|&at| !line.text(at).is_empty()).collect();
    let first_name = names.iter().position(|name| !name.is_empty())?;
    let is_repeated = |at: usize| !names[at].is_empty() && names[..at].contains(&names[at]);
    let has_repeats = (0..names.len().min(1000)).any(is_repeated);
    let is_title = matches!(filled[..], [only] if only <= first_name && !(only == first_name && only > 0 && has_repeats));
    if is_title || filled.last().is_none_or(|&last| last >= names.len()) {
        return None;
    }
    let own: Vec<_> = merges.iter().filter(|merge| starts_on(merge, line)).collect();
    for merge in &own {
        let (start, end) = (merge.start.1 as usize, merge.end.1 as usize);
        above
            .iter_mut()
            .take(end.saturating_add(1))
            .skip(start)
            .for_each(|cell| *cell = line.text(start));
    }
    if own.is_empty() {
        // With nothing merged, a heading runs on to the next one. Only names that repeat show that.
        let is_detail = filled.iter().any(|&at| line.text(at).ends_with(':'));
        let has_words = names.iter().any(|name| looks_like(name) == Some(Kind::Text));
        (has_repeats && !is_detail && (has_words || filled.len() > 1)).then_some(())?;
        for at in 1..above.len() {
            if above[at].is_empty() && at > first_name && !names[at - 1].is_empty() {
                above[at] = above[at - 1];
            }
        }
    }
    Some(above)
}

//! Medians and Markdown tables.

/// The middle one of `values`.
pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The geometric mean of `values`.
pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

/// A Markdown table under a heading. The first column is text and the others are figures.
pub fn table(title: &str, columns: &[&str], rows: &[Vec<String>]) -> String {
    // Whatever picks a column by its heading would take the first of two for both.
    let is_repeat = |at: &usize| columns[..*at].contains(&columns[*at]);
    let repeat = (0..columns.len()).find(is_repeat).map(|at| columns[at]);
    assert_eq!(repeat, None, "two columns of \"{title}\" have one heading");
    let mut table = format!("### {title}\n\n| {} |\n", columns.join(" | "));
    table += &format!("|---|{}\n", "--:|".repeat(columns.len() - 1));
    for row in rows {
        table += &format!("| {} |\n", row.join(" | "));
    }
    table
}

/// Prints a [`table`].
pub fn print_table(title: &str, columns: &[&str], rows: &[Vec<String>]) {
    println!("{}", table(title, columns, rows));
}

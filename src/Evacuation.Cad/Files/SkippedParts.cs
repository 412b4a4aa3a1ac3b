using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Files;

/// <summary>
/// The rows and columns of a user's table that were not used. All that were skipped for one reason are one finding.
/// </summary>
internal sealed class SkippedParts
{
    private readonly List<(Reason Reason, string Part)> parts = [];

    /// <summary>A row that holds nothing that a plan needs. The reason follows a colon.</summary>
    public void Note(UserRow row, string reason) => Add(row, Severity.Info, reason);

    /// <summary>A row without which the plan may be wrong.</summary>
    public void Warn(UserRow row, string reason) => Add(row, Severity.Warning, reason);

    /// <summary>A row that is no data by its place or its mark. It is a warning if it holds a number anyway.</summary>
    public void AddUnread(UserRow row, string reason)
    {
        if (row.Fields.Skip(1).Any(UserRow.IsFigure))
            Warn(row, $"{reason} There is a figure in what was skipped: make it an ordinary row, or remove it.");
        else
            Note(row, reason);
    }

    /// <summary>One field of a row that was otherwise used.</summary>
    public void NoteField(UserRow row, string column, string reason) =>
        parts.Add((new Reason("field", Severity.Info, reason), Invariant($"'{column}' of row {row.Number}")));

    public void AddColumn(string name, Severity severity, string reason) =>
        parts.Add((new Reason("column", severity, reason), name));

    /// <param name="table">What the user calls the table, such as "the rooms file".</param>
    public IEnumerable<Finding> Findings(string table)
    {
        foreach (var same in parts.GroupBy(skipped => skipped.Reason, skipped => skipped.Part))
        {
            var (noun, severity, reason) = same.Key;
            string shown = string.Join(", ", same.Take(Words.NamesShown));
            int unshown = same.Count() - Words.NamesShown;
            string rest = unshown > 0 ? Invariant($" and {unshown} more") : "";
            string subject = same.Count() == 1 ? $"{noun} {shown} was" : $"{noun}s {shown}{rest} were";
            Phrase text = $"In {table}, {subject} skipped: {reason}";
            yield return new Finding(FindingCodes.RowsSkipped, severity, text, place: null);
        }
    }

    private void Add(UserRow row, Severity severity, string reason) =>
        parts.Add((new Reason("row", severity, reason), Invariant($"{row.Number}")));

    private sealed record Reason(string Noun, Severity Severity, string Text);
}

namespace Evacuation.Cad;

/// <summary>Collects findings, turning places in metres into the drawing's coordinates.</summary>
internal sealed class FindingLog
{
    private readonly List<Finding> findings = [];

    public DrawingScale Scale { get; set; } = new(1);

    /// <summary>Warnings first; otherwise in the order in which they were found.</summary>
    public IReadOnlyList<Finding> All => [.. findings.OrderByDescending(finding => finding.Severity)];

    /// <summary>Quotes the first few names of a list.</summary>
    public static string Some(IEnumerable<string> names)
    {
        const int Shown = 6;
        string[] all = [.. names];
        return string.Join(", ", all.Take(Shown).Select(name => $"'{name}'"))
            + (all.Length > Shown ? Invariant($" and {all.Length - Shown} more") : "");
    }

    /// <summary>A count with its noun, such as "1 door" or "3 doors".</summary>
    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public void Info(string code, string message, Vec2? place = null, IReadOnlyList<Segment>? lines = null) =>
        Add(code, Severity.Info, message, place, lines);

    public void Warn(string code, string message, Vec2? place = null, IReadOnlyList<Segment>? lines = null) =>
        Add(code, Severity.Warning, message, place, lines);

    public void AddArea(
        string code,
        Severity severity,
        string message,
        Vec2 place,
        double area,
        IReadOnlyList<Vec2[]> outlines
    ) => findings.Add(new Finding(code, severity, message, Scale.Point(place)) { Area = area, Outlines = outlines });

    private void Add(string code, Severity severity, string message, Vec2? place, IReadOnlyList<Segment>? lines) =>
        findings.Add(
            new Finding(code, severity, message, place is { } point ? Scale.Point(point) : null) { Lines = lines ?? [] }
        );
}

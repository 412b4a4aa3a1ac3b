using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Stacking;

/// <summary>Collects the findings about a building's storeys, each in the coordinates of its own drawing.</summary>
internal sealed class BuildingLog
{
    private readonly List<Finding> findings = [];

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>About all of the building.</summary>
    public void Add(string code, Severity severity, Phrase text) =>
        findings.Add(new Finding(code, severity, text, place: null));

    public void Note(Level level, string code, Phrase text, Vec2? place = null) =>
        Add(level, code, Severity.Info, text, place);

    public void Warn(Level level, string code, Phrase text, Vec2? place = null) =>
        Add(level, code, Severity.Warning, text, place);

    /// <summary>About several places, and placed at the first.</summary>
    public void AddLines(Level level, string code, Severity severity, Phrase text, IReadOnlyList<Segment> lines)
    {
        var finding = new Finding(code, severity, text, level.Scale.Point(lines[0].Middle))
        {
            Segments = lines,
            Lines = [.. lines.Select(level.Scale.Line)],
        };
        findings.Add(finding.On(level.Name));
    }

    public void AddRange(Level level, IEnumerable<Finding> some) =>
        findings.AddRange(some.Select(finding => finding.On(level.Name)));

    /// <inheritdoc cref="Add(string, Severity, Phrase)"/>
    public void AddRange(IEnumerable<Finding> some) => findings.AddRange(some);

    private void Add(Level level, string code, Severity severity, Phrase text, Vec2? place) =>
        AddRange(level, [new Finding(code, severity, text, place is { } metres ? level.Scale.Point(metres) : null)]);
}

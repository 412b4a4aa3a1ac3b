namespace Evacuation.Cad.Settings;

/// <summary>
/// What an <see cref="Alteration"/> builds. The names, in lower case, start the values of the setting.
/// </summary>
internal enum AlterationKind
{
    /// <summary>An exit along its line: the door that is there, or else a new one.</summary>
    Exit,

    /// <summary>A new doorway along its line, in place of any door or exit there.</summary>
    Door,

    /// <summary>Whatever its line leads through is as wide as it says.</summary>
    Passage,

    /// <summary>The stair of its name is as wide as it says.</summary>
    Stair,
}

/// <summary>A change to the building itself, which its drawing does not show yet.</summary>
/// <param name="Kind">What it builds.</param>
internal sealed record Alteration(AlterationKind Kind)
{
    public const string Form = "CHANGE";

    private const char StoreyMark = '@';

    // In metres.
    private const double Narrowest = 0.5;
    private const double Widest = 20;

    /// <summary>Null for a stair.</summary>
    public DrawingLine? Line { get; init; }

    /// <summary>In metres, for a passage or a stair.</summary>
    public double Width { get; init; }

    /// <summary>The name of the stair that it widens.</summary>
    public string Stair { get; init; } = "";

    /// <summary>Null for the ground floor, or for the storey in whose settings it stands.</summary>
    public string? Storey { get; init; }

    /// <exception cref="FormatException">It has none of the four forms.</exception>
    public static Alteration Parse(string text)
    {
        string[] halves = text.Split(':', 2, StringSplitOptions.TrimEntries);
        string kind = halves[0].ToLowerInvariant();
        string rest = halves.ElementAtOrDefault(1) ?? "";
        if (kind == "stair" && rest.LastIndexOf(':') is > 0 and var colon)
            return new(AlterationKind.Stair) { Stair = rest[..colon].Trim(), Width = WidthOf(rest[(colon + 1)..]) };

        string[] placed = rest.Split(StoreyMark, 2, StringSplitOptions.TrimEntries);
        Alteration alteration = (kind, placed[0].Split(':')) switch
        {
            ("exit", [var line]) => new(AlterationKind.Exit) { Line = SettingValues.Line(line) },
            ("door", [var line]) => new(AlterationKind.Door) { Line = SettingValues.Line(line) },
            ("passage", [var line, var width]) => new(AlterationKind.Passage)
            {
                Line = SettingValues.Line(line),
                Width = WidthOf(width),
            },
            _ => throw new FormatException(
                $"takes exit:{Setting.LineForm}, door:{Setting.LineForm}, passage:{Setting.LineForm}:METRES or "
                    + $"stair:NAME:METRES, not '{text}'."
            ),
        };
        return alteration with { Storey = placed.ElementAtOrDefault(1) };
    }

    /// <summary>As the setting takes it.</summary>
    public override string ToString()
    {
        string what = Line is { } line ? SettingValues.Text(line) : Stair;
        string width = Kind is AlterationKind.Passage or AlterationKind.Stair ? Invariant($":{Width}") : "";
        string storey = Storey is null ? "" : $"{StoreyMark}{Storey}";
        return $"{Kind.ToString().ToLowerInvariant()}:{what}{width}{storey}";
    }

    private static double WidthOf(string text) =>
        SettingValues.Between(Narrowest, Widest, text, Invariant($"a width of {Narrowest} to {Widest} metres"));
}

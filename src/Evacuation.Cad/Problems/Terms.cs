namespace Evacuation.Cad.Problems;

/// <summary>What each audience calls a setting, for messages that speak of one.</summary>
internal static class Terms
{
    public static Phrase Region { get; } = new("--region", "the region");
    public static Phrase Opening { get; } = new("--opening", "opening");
    public static Phrase Walls { get; } = new("--walls", "the wall layers");
    public static Phrase Glazing { get; } = new("--glazing", "the glazing layers");
    public static Phrase Doors { get; } = new("--doors", "the door layers");
    public static Phrase Obstacles { get; } = new("--obstacles", "the obstacle layers");
    public static Phrase Ignore { get; } = new("--ignore", "the ignored layers");
    public static Phrase Layer { get; } = new("--layer", "the roles that were given");
    public static Phrase Font { get; } = new("--font", "the setting 'font'");
    public static Phrase Units { get; } = new("--units", "the settings");
    public static Phrase People { get; } = new("--people", "the head count");
    public static Phrase AutomaticExits { get; } = new("--exits auto", "the search for exits");

    // These open a sentence.
    public static Phrase Occupancy { get; } = new("--occupancy", "The occupancy");
    public static Phrase Code { get; } = new("--code", "The code setting");
    public static Phrase Speed { get; } = new("--speed", "The walking speed");
    public static Phrase Unit { get; } = new("--units", "The unit");
    public static Phrase Close { get; } = new("--close", "The list of closed exits");

    public static Phrase UnitSetTo(string unit) => new($"--units {unit}", $"the unit {unit}");

    public static Phrase LayerPattern(Phrase setting, string pattern) =>
        new(
            command: $"{setting.For(Audience.Command)} '{pattern}'",
            host: $"Among {setting.For(Audience.Host)}, '{pattern}'"
        );

    /// <summary>A sentence that only says where something is.</summary>
    public static Phrase Whereabouts(string sentence) => new($" {sentence}", $" {sentence}", editor: "");

    /// <summary>A line that may be given as an exit: for the command, ready to paste.</summary>
    public static Phrase ExitAt(string line) => new($"--exit {line}    # ", $"at {line}, number ");
}

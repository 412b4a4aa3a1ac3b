using System.IO.Enumeration;

namespace Evacuation.Cad.Import;

/// <summary>A layer's role and the reason for it.</summary>
internal sealed class LayerRole(string name, Role role, string reason)
{
    public string Name { get; } = name;

    public Role Role { get; set; } = role;

    public string Reason { get; set; } = reason;

    /// <summary>What the name alone says, whatever the user or the shapes say.</summary>
    public Role Named { get; init; }

    /// <summary>The word of the name that told its role.</summary>
    public string Word { get; init; } = "";

    public bool IsSetByUser { get; init; }

    public int Entities { get; set; }
}

/// <summary>Gives each layer its role from the user's settings, or else from its name.</summary>
internal sealed class LayerRoles(PlanSettings settings)
{
    private readonly Dictionary<string, LayerRole> known = new(StringComparer.OrdinalIgnoreCase);

    // Where patterns overlap the narrower claim comes first, so that "--walls A-* --doors A-DOOR" does what it says.
    private readonly (string Option, Role Role, IReadOnlyList<string> Patterns)[] options =
    [
        ("--ignore", Role.Ignored, settings.IgnoredLayers),
        ("--doors", Role.Door, settings.DoorLayers),
        ("--glazing", Role.Glazing, settings.GlazingLayers),
        ("--obstacles", Role.Obstacle, settings.ObstacleLayers),
        ("--walls", Role.Wall, settings.WallLayers),
    ];

    /// <summary>The layers that hold something visible.</summary>
    public IEnumerable<LayerRole> InUse =>
        known.Values.Where(layer => layer.Entities > 0).OrderBy(layer => layer.Name, StringComparer.OrdinalIgnoreCase);

    public LayerRole this[string layer] =>
        known.TryGetValue(layer, out LayerRole? role) ? role : known[layer] = Decide(layer);

    /// <summary>Whether the user asked for a layer by its very name, which shows it even if it is off or frozen.</summary>
    public bool IsAskedFor(string layer) =>
        options.Any(option =>
            option.Role != Role.Ignored && option.Patterns.Contains(layer, StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>The user's patterns that match none of the layers.</summary>
    public IEnumerable<(string Option, string Pattern)> Unmatched(IReadOnlyCollection<string> layers) =>
        from option in options
        from pattern in option.Patterns
        where !layers.Any(layer => Matches(pattern, layer))
        select (option.Option, pattern);

    private static bool Matches(string pattern, string layer)
    {
        string literal = pattern
            .Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("?", "\\?", StringComparison.Ordinal);
        return FileSystemName.MatchesSimpleExpression(literal, layer)
            || FileSystemName.MatchesSimpleExpression(literal, NameWords.WithoutXref(layer));
    }

    private LayerRole Decide(string layer)
    {
        if (Export.OutputLayers.Signature.OwnsLayer(layer))
            return new LayerRole(layer, Role.Ignored, "it is one of the plan's own layers");
        var (named, word) = Vocabulary.Of(layer);
        var claims = options.Where(option => option.Patterns.Any(pattern => Matches(pattern, layer))).ToList();
        if (claims is [var (option, role, _), ..])
        {
            // A layer given for two roles holds both: walls are then the safe reading, and doors are still told by their swings.
            if (
                role == Role.Door
                && claims.Exists(claim =>
                    claim.Role == Role.Wall && claim.Patterns.Contains(layer, StringComparer.OrdinalIgnoreCase)
                )
            )
            {
                (option, role) = ("--walls", Role.Wall);
            }
            else if (
                role is Role.Door or Role.Glazing
                && (named == Role.DoorOrWindow || claims.Count(claim => claim.Role is Role.Door or Role.Glazing) == 2)
            )
            {
                role = Role.DoorOrWindow;
            }

            return new LayerRole(layer, role, $"set by {option}") { Named = named, IsSetByUser = true };
        }

        if (
            Array
                .Find(options, option =>
                    option.Role == named && named is Role.Wall or Role.Glazing or Role.Door && option.Patterns.Count > 0
                )
                .Option is
            { } replacing
        )
        {
            return new LayerRole(layer, Role.Ignored, $"not among {replacing}") { Named = named, IsSetByUser = true };
        }

        return new LayerRole(layer, named, named == Role.Unknown ? "its name says nothing" : $"'{word}' in its name")
        {
            Named = named,
            Word = word,
        };
    }
}

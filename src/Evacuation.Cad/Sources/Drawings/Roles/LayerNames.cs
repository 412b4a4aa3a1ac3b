using System.IO.Enumeration;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Gives each layer its role from the user's settings, or else from its name.</summary>
internal sealed class LayerNames(PlanSettings settings)
{
    private readonly Dictionary<string, NamedLayer> known = new(StringComparer.OrdinalIgnoreCase);

    // Where patterns overlap the narrower claim comes first, so that walls "A-*" and doors "A-DOOR" do what they say.
    private readonly LayerSetting[] layerSettings =
    [
        new(Terms.Ignore, Role.Ignored, settings.IgnoredLayers),
        new(Terms.Doors, Role.Door, settings.DoorLayers),
        new(Terms.Glazing, Role.Glazing, settings.GlazingLayers),
        new(Terms.Obstacles, Role.Obstacle, settings.ObstacleLayers),
        new(Terms.Walls, Role.Wall, settings.WallLayers),
    ];

    public NamedLayer this[string name]
    {
        get
        {
            if (!known.TryGetValue(name, out NamedLayer? layer))
            {
                layer = Decide(name);
                known[name] = layer;
            }

            return layer;
        }
    }

    /// <summary>
    /// Whether the user asked for a layer by its very name, which shows it even if it is off or frozen.
    /// </summary>
    public bool IsAskedFor(string layer) =>
        RoleGivenTo(layer) is { } role
            ? role != Role.Ignored
            : layerSettings.Any(setting => setting.Role != Role.Ignored && setting.SpellsOut(layer));

    /// <summary>The user's patterns that match none of the layers.</summary>
    public IEnumerable<Phrase> Unmatched(IReadOnlyCollection<string> layers) =>
        [
            .. from setting in layerSettings
            from pattern in setting.Patterns
            where !layers.Any(layer => Matches(pattern, layer))
            select Terms.LayerPattern(setting.Term, pattern),
            .. from given in settings.LayerRoles
            where !layers.Any(given.IsFor)
            select Terms.LayerPattern(Terms.Layer, given.Layer),
        ];

    private static bool Matches(string pattern, string layer)
    {
        // Only the asterisk is a wildcard.
        string escaped = pattern
            .Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("?", "\\?", StringComparison.Ordinal);
        return FileSystemName.MatchesSimpleExpression(escaped, layer)
            || FileSystemName.MatchesSimpleExpression(escaped, Vocabulary.WithoutXref(layer));
    }

    private static NamedLayer SetByUser(string layer, Role named, LayerSetting[] claims)
    {
        LayerSetting claim = claims[0];
        Role role = claim.Role;
        LayerSetting? asWalls = Array.Find(claims, other => other.Role == Role.Wall && other.SpellsOut(layer));
        bool isDoorsAndGlazing = claims.Count(other => other.Role is Role.Door or Role.Glazing) == 2;

        // A layer given for two roles holds both: walls are then the safe reading, and doors are still told by their
        // swings.
        if (role == Role.Door && asWalls is not null)
        {
            claim = asWalls;
            role = Role.Wall;
        }
        else if (role is Role.Door or Role.Glazing && (named == Role.DoorOrWindow || isDoorsAndGlazing))
        {
            role = Role.DoorOrWindow;
        }

        return new NamedLayer(layer, role, $"set by {claim.Term}") { Named = named, IsSetByUser = true };
    }

    private Role? RoleGivenTo(string layer) =>
        settings.LayerRoles.LastOrDefault(given => given.IsFor(layer)) is { } last
            ? Enum.GetValues<Role>().Single(role => role.Word() == last.Role)
            : null;

    private NamedLayer Decide(string layer)
    {
        if (OwnLayers.Include(layer))
            return new NamedLayer(layer, Role.Ignored, $"it is one of the plan's own layers");

        var (named, word) = Vocabulary.Of(layer);
        if (RoleGivenTo(layer) is { } role)
            return new NamedLayer(layer, role, $"set by {Terms.Layer}") { Named = named, IsSetByUser = true };

        LayerSetting[] claims = Array.FindAll(layerSettings, setting =>
            setting.Patterns.Any(pattern => Matches(pattern, layer))
        );
        if (claims.Length > 0)
            return SetByUser(layer, named, claims);

        LayerSetting? replacing = Array.Find(layerSettings, setting =>
            setting.Role == named && setting.Patterns.Count > 0
        );
        if (named is Role.Wall or Role.Glazing or Role.Door && replacing is not null)
        {
            return new NamedLayer(layer, Role.Ignored, $"not among {replacing.Term}")
            {
                Named = named,
                IsSetByUser = true,
            };
        }

        string reason = named == Role.Unknown ? "its name says nothing" : $"'{word}' in its name";
        return new NamedLayer(layer, named, $"{reason}") { Named = named, Word = word };
    }

    private sealed record LayerSetting(Phrase Term, Role Role, IReadOnlyList<string> Patterns)
    {
        public bool SpellsOut(string layer) => Patterns.Contains(layer, StringComparer.OrdinalIgnoreCase);
    }
}

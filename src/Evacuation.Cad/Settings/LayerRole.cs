namespace Evacuation.Cad.Settings;

/// <summary>The role that the user gives one layer. Other layers keep theirs.</summary>
/// <param name="Layer">Its whole name.</param>
/// <param name="Role">One of <see cref="Roles"/>.</param>
internal sealed record LayerRole(string Layer, string Role)
{
    public const string Form = "LAYER:ROLE";

    /// <summary>In the words with which an inspection lists layers.</summary>
    public static string[] Roles { get; } =
    ["wall", "glazing", "door", "door-or-window", "column", "railing", "obstacle", "stair", "rooms", "ignored"];

    /// <exception cref="FormatException">It lacks the layer or the role.</exception>
    public static LayerRole Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        return colon > 0
            ? new LayerRole(text[..colon], SettingValues.Choice(text[(colon + 1)..], Roles))
            : throw new FormatException($"takes a layer and its role, such as A-PART:wall, not '{text}'.");
    }

    public bool IsFor(string layer) => Layer.Trim().Equals(layer.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>As the setting takes it.</summary>
    public override string ToString() => $"{Layer}: {Role}";
}

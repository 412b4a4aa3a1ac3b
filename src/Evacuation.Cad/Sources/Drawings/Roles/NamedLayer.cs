using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>What a layer is taken for, and why.</summary>
internal sealed record LayerVerdict(Role Role, Phrase Reason);

/// <summary>A layer with the role that the user's settings give it, or else its name.</summary>
internal sealed class NamedLayer(string name, Role role, Phrase reason)
{
    public string Name => name;
    public Role Role => role;
    public LayerVerdict Verdict { get; } = new(role, reason);

    /// <summary>What the name alone says, whatever the user or the shapes say.</summary>
    public Role Named { get; init; }

    /// <summary>The word of the name that told its role.</summary>
    public string Word { get; init; } = "";

    public bool IsSetByUser { get; init; }

    /// <summary>Whether anything on it could change a route.</summary>
    public bool MayMatter => role is not (Role.Ignored or Role.Furniture);
}

/// <summary>A layer as an inspection lists it.</summary>
internal sealed record LayerUse(string Name, Role Role, Phrase Reason, int Entities);

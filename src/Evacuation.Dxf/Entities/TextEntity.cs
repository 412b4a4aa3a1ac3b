namespace Evacuation.Dxf;

/// <summary>A TEXT, MTEXT or ATTRIB, without its formatting.</summary>
internal sealed class TextEntity(string text, Vec3 anchor, Vec3 baseline) : Entity
{
    public string Text { get; } = text;

    public Vec3 Anchor { get; } = anchor;

    /// <summary>Points the way the text reads, and is as long as the letters are high.</summary>
    public Vec3 Baseline { get; } = baseline;

    /// <summary>Where the anchor lies along the text: 0 at its start, 0.5 in the middle, 1 at its end.</summary>
    public double Alignment { get; init; }
}

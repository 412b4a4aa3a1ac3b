namespace Evacuation.Dxf;

/// <summary>An MLINE: parallel lines, with the caps, joints and fill that its style adds.</summary>
/// <param name="lines">The drawn parts of the parallel lines.</param>
/// <param name="corners">At each of two or more vertices, where the lines pass, from one face to the other.</param>
/// <param name="closed">Whether the last vertex leads back to the first.</param>
internal sealed class MultilineEntity(PathsEntity lines, Vec3[][] corners, bool closed) : Entity
{
    /// <summary>If the file lacks the style, both ends are shut: where it is unsure, the wall stays.</summary>
    public MultilineStyle Style { get; set; } = MultilineStyle.SquareStart | MultilineStyle.SquareEnd;

    /// <summary>The caps of its style that this one line goes without.</summary>
    public MultilineStyle Suppressed { get; init; }

    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        lines.Trace(transform, tolerance, traces);
        bool hasTwoFaces = corners[0].Length > 1;
        if (!hasTwoFaces)
            return;
        foreach (Entity part in PartsOfStyle())
            part.Trace(transform, tolerance, traces);
    }

    private static LineEntity Across(Vec3[] vertex) => new(vertex[0], vertex[^1]);

    /// <summary>Half circles that join the lines in pairs at an end, from the outermost pair inwards.</summary>
    private static IEnumerable<Entity> Arcs(Vec3[] end, Vec3[] neighbour, bool hasOuter, bool hasInner)
    {
        for (int pair = 0; pair < end.Length / 2; pair++)
        {
            if (!(pair == 0 ? hasOuter : hasInner))
                continue;
            Vec3 spoke = (end[pair] - end[^(pair + 1)]) * 0.5;
            Vec3 outwards = end[pair] - neighbour[pair];
            Vec3 crown = spoke.Cross(outwards).Cross(spoke).Unit * spoke.Length;
            yield return new ConicEntity(end[pair] - spoke, spoke, crown, start: 0, sweep: Math.PI);
        }
    }

    private bool Has(MultilineStyle part) => (Style & ~Suppressed & part) != MultilineStyle.None;

    private List<Entity> PartsOfStyle()
    {
        List<Entity> parts = closed ? [] : Caps();
        if (Has(MultilineStyle.Joints))
            parts.AddRange((closed ? corners : corners[1..^1]).Select(Across));
        if (Has(MultilineStyle.Fill))
            parts.Add(Fill());
        return parts;
    }

    private List<Entity> Caps()
    {
        List<Entity> caps =
        [
            .. Arcs(corners[0], corners[1], Has(MultilineStyle.RoundStart), Has(MultilineStyle.InnerArcsAtStart)),
            .. Arcs(corners[^1], corners[^2], Has(MultilineStyle.RoundEnd), Has(MultilineStyle.InnerArcsAtEnd)),
        ];
        if (Has(MultilineStyle.SquareStart))
            caps.Add(Across(corners[0]));
        if (Has(MultilineStyle.SquareEnd))
            caps.Add(Across(corners[^1]));
        return caps;
    }

    private PathsEntity Fill()
    {
        Vec3[] oneFace = Array.ConvertAll(corners, vertex => vertex[0]);
        Vec3[] otherFace = Array.ConvertAll(corners, vertex => vertex[^1]);
        Array.Reverse(otherFace);
        Vec3[][] loops = closed
            ? [oneFace, otherFace]
            :
            [
                [.. oneFace, .. otherFace],
            ];
        return new PathsEntity(loops, closed: true, filled: true);
    }
}

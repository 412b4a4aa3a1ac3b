using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>
/// One picture that holds all the storeys at one scale, of which the report shows one at a time. It is made of parts,
/// each a layer of some storeys. A part that several have, such as a typical floor's drawing, is there only once.
/// </summary>
internal sealed class StackedPicture
{
    private readonly Dictionary<Level, SvgLayers> frames = [];

    /// <param name="storeys">From the lowest up.</param>
    /// <param name="first">The storey that shows when the report is opened.</param>
    /// <param name="title">The picture's.</param>
    public StackedPicture(IReadOnlyList<DrawnStorey> storeys, int first, string title)
    {
        Vec2[] middles = [.. storeys.Select(drawn => BuildingSheets.ExtentOf(drawn.Storey, drawn.Backdrop).Middle)];
        Box around = Box.Of(storeys.Zip(middles, (drawn, middle) => Moved(drawn.Sheet.Extent, -middle)));
        var drawings = new Dictionary<StoreyDrawing, string>();
        var walls = new Dictionary<Backdrop, string>();
        var parts = new Dictionary<string, Part>();
        foreach (var ((storey, sheet, backdrop), middle) in storeys.Zip(middles))
        {
            Level level = storey.Level;
            SvgLayers frame = frames[level] = new SvgLayers(Moved(around, middle));
            if (!drawings.ContainsKey(level.Drawing))
                drawings[level.Drawing] = frame.Drawing(backdrop);
            if (!walls.ContainsKey(backdrop))
                walls[backdrop] = frame.Walls(backdrop);

            Add(level, Depth.Beneath, frame.Beneath(sheet));
            Add(level, Depth.Drawing, [drawings[level.Drawing]]);
            Add(level, Depth.Walls, [walls[backdrop]]);
            Add(level, Depth.Over, frame.Over(sheet));
        }

        IEnumerable<string> groups = parts
            .OrderBy(part => part.Value.Depth)
            .Select(part => Group(part.Key, part.Value));
        Text = SvgPicture.Document(frames[storeys[0].Storey.Level], title, groups);

        void Add(Level level, Depth depth, List<string> layers)
        {
            foreach (string layer in layers)
            {
                parts.TryAdd(layer, new Part(depth, []));
                parts[layer].Storeys.Add(level.Index);
            }
        }

        string Group(string layer, Part part)
        {
            string hidden = part.Storeys.Contains(first) ? "" : " class=\"away\"";
            return $"<g data-storeys=\"{string.Join(' ', part.Storeys)}\"{hidden}>{layer}</g>\n";
        }
    }

    private enum Depth
    {
        Beneath,
        Drawing,
        Walls,
        Over,
    }

    public string Text { get; }

    /// <summary>From metres on a storey's drawing to the picture.</summary>
    public Vec2 Place(Level level, Vec2 metres) => frames[level].Place(metres);

    private static Box Moved(Box box, Vec2 shift) => Box.Of([box.Min + shift, box.Max + shift]);

    private sealed record Part(Depth Depth, List<int> Storeys);
}

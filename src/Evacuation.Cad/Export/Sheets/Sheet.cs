namespace Evacuation.Cad.Export;

/// <summary>What is drawn over the architect's plan, in metres. The DXF and the pictures are made from the same sheet.</summary>
internal sealed class Sheet
{
    /// <summary>The mean width of a letter over the height of a capital, in Arial and its kin.</summary>
    private const double LetterWidth = 0.76;

    private Box included = Box.Empty;

    public List<NewLayer> Layers { get; } = [];

    /// <summary>By the exit's name.</summary>
    public Dictionary<string, NewLayer> ExitLayers { get; } = [];

    public List<NewEntity> Entities { get; } = [];

    public Box Extent => Entities.Aggregate(included, (box, entity) => box.With(ExtentOf(entity)));

    /// <summary>Letters about 2.5 mm high when the plan fills an A3 sheet.</summary>
    public static double TextHeightFor(Box plan) =>
        Math.Clamp(Math.Max(plan.LongSide, 1.4 * Math.Min(plan.Width, plan.Height)) / 130, 0.16, 4);

    public static double TextWidth(string text, double height) =>
        text.Sum(c => c >= '\u2E80' ? 1.4 : LetterWidth) * height;

    /// <summary>A broad arrow, centred on a point.</summary>
    public static Vec2[] ArrowOutline(Vec2 middle, Vec2 direction, double length)
    {
        Vec2[] outline =
        [
            new(0.5, 0),
            new(0.05, 0.32),
            new(0.05, 0.12),
            new(-0.5, 0.12),
            new(-0.5, -0.12),
            new(0.05, -0.12),
            new(0.05, -0.32),
        ];
        return Array.ConvertAll(outline, corner => new Axis(middle, direction).World(corner * length));
    }

    public static Box ExtentOf(NewEntity entity) =>
        entity switch
        {
            NewPolyline line => Box.Of(line.Points),
            NewFill fill => Box.Of(fill.Loops.SelectMany(loop => loop)),
            NewText text when TextWidth(text.Text, text.Height) is var width => Box.Of(
                new Box(
                    text.IsCentred ? -width / 2 : 0,
                    -0.7 * text.Height,
                    text.IsCentred ? width / 2 : width,
                    0.7 * text.Height
                ).Corners.Select(new Axis(text.Anchor, Vec2.AtAngle(double.DegreesToRadians(text.Degrees))).World)
            ),
            _ => Box.Empty,
        };

    /// <summary>Makes the extent cover a part of the drawing beneath.</summary>
    public void Include(Box box) => included = included.With(box);

    public void Line(NewLayer layer, double width, params IReadOnlyList<Vec2> points) =>
        Add(layer, new NewPolyline(layer.Name, points, Width: width));

    public void Ring(NewLayer layer, double width, IReadOnlyList<Vec2> points) =>
        Add(layer, new NewPolyline(layer.Name, points, IsClosed: true, width));

    public void Circle(NewLayer layer, double width, Vec2 centre, double radius) =>
        Ring(
            layer,
            width,
            [.. Enumerable.Range(0, 24).Select(i => centre + (Vec2.AtAngle(i * Math.Tau / 24) * radius))]
        );

    public void Fill(NewLayer layer, IReadOnlyList<Vec2[]> loops, bool translucent = false) =>
        Add(layer, new NewFill(layer.Name, loops, translucent));

    public void Text(
        NewLayer layer,
        string text,
        Vec2 anchor,
        double height,
        bool centred = false,
        double degrees = 0
    ) => Add(layer, new NewText(layer.Name, text, anchor, height, degrees, centred));

    public void ArrowHead(NewLayer layer, Vec2 tip, Vec2 direction, double length)
    {
        var axis = new Axis(tip, direction);
        Fill(
            layer,
            [
                [tip, axis.World(-length, 0.4 * length), axis.World(-length, -0.4 * length)],
            ]
        );
    }

    public void BlockArrow(NewLayer layer, Vec2 middle, Vec2 direction, double length) =>
        Fill(layer, [ArrowOutline(middle, direction, length)]);

    public void Add(NewLayer layer, NewEntity entity)
    {
        if (!Layers.Contains(layer))
            Layers.Add(layer);
        Entities.Add(entity);
    }
}

using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// What is drawn over the architect's plan, in metres. The DXF and the pictures are made from the same sheet. Whatever
/// draws on one gives its sizes in letter heights, so that a small plan and a large one look alike in print.
/// </summary>
internal sealed class Sheet
{
    /// <summary>The width of the thinnest line that a viewer can show.</summary>
    public const double Hairline = 0;

    // Over the height of a capital, in Arial and its kin: a letter's mean width, an East Asian one's, and half a line.
    private const double LetterWidth = 0.76;
    private const double WideLetterWidth = 1.4;
    private const char FirstWideLetter = '\u2E80';
    private const double HalfLine = 0.7;

    // Letters are about 2.5 mm high when the plan fills an A3 sheet, but stay between two heights in metres.
    private const double LettersAcrossSheet = 130;
    private const double SheetAspect = 1.4;
    private const double SmallestLetter = 0.16;
    private const double LargestLetter = 4;

    private const int CircleCorners = 24;

    /// <summary>Half an arrowhead's width over its length.</summary>
    private const double HeadSpread = 0.4;

    /// <summary>A broad arrow of length 1 that points along X.</summary>
    private static readonly Vec2[] UnitArrow =
    [
        new(0.5, 0),
        new(0.05, 0.32),
        new(0.05, 0.12),
        new(-0.5, 0.12),
        new(-0.5, -0.12),
        new(0.05, -0.12),
        new(0.05, -0.32),
    ];

    private Box included = Box.Empty;
    private int? firstOfLegend;

    public List<NewLayer> Layers { get; } = [];

    /// <summary>By the exit's name.</summary>
    public Dictionary<string, NewLayer> ExitLayers { get; } = [];
    public List<NewEntity> Entities { get; } = [];

    /// <summary>A legend's keys are on the layers that they explain, and are not part of the plan.</summary>
    public IEnumerable<NewEntity> WithoutLegend => Entities.Take(firstOfLegend ?? Entities.Count);
    public Box Extent => included.With(Box.Of(Entities.Select(ExtentOf)));

    public static double LetterHeightFor(Box plan) =>
        Math.Clamp(
            Math.Max(plan.LongSide, SheetAspect * plan.ShortSide) / LettersAcrossSheet,
            SmallestLetter,
            LargestLetter
        );

    public static double TextWidth(string text, double height) =>
        text.Sum(letter => letter >= FirstWideLetter ? WideLetterWidth : LetterWidth) * height;

    /// <summary>A broad arrow, centred on a point.</summary>
    public static Vec2[] ArrowOutline(Vec2 middle, Vec2 direction, double length) =>
        Array.ConvertAll(UnitArrow, corner => new Axis(middle, direction).World(corner * length));

    public static Box ExtentOf(NewEntity entity) =>
        entity switch
        {
            NewPolyline line => Box.Of(line.Points),
            NewFill fill => Box.Of(fill.Loops.SelectMany(loop => loop)),
            NewText text => ExtentOfText(text),
            _ => Box.Empty,
        };

    /// <summary>Makes the extent cover a part of the drawing beneath.</summary>
    public void Include(Box box) => included = included.With(box);

    /// <summary>Says that all that is drawn from now on is legend.</summary>
    public void StartLegend() => firstOfLegend = Entities.Count;

    public void Line(NewLayer layer, double width, params IReadOnlyList<Vec2> points) =>
        Add(layer, new NewPolyline(layer.Name, points, Width: width));

    public void Ring(NewLayer layer, double width, IReadOnlyList<Vec2> points) =>
        Add(layer, new NewPolyline(layer.Name, points, IsClosed: true, width));

    public void Circle(NewLayer layer, double width, Vec2 centre, double radius)
    {
        IEnumerable<Vec2> directions = Enumerable
            .Range(0, CircleCorners)
            .Select(i => Vec2.AtAngle(i * Math.Tau / CircleCorners));
        Ring(layer, width, [.. directions.Select(direction => centre + (direction * radius))]);
    }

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
                [tip, axis.World(-length, HeadSpread * length), axis.World(-length, -HeadSpread * length)],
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

    private static Box ExtentOfText(NewText text)
    {
        double width = TextWidth(text.Text, text.Height);
        Interval along = text.IsCentred ? new(-width / 2, width / 2) : new(0, width);
        var level = new Box(along.From, -HalfLine * text.Height, along.To, HalfLine * text.Height);
        var axis = new Axis(text.Anchor, Vec2.AtAngle(double.DegreesToRadians(text.Degrees)));
        return Box.Of(level.Corners.Select(axis.World));
    }
}

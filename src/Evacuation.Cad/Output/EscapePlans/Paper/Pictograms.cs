using PdfSharp.Drawing;

namespace Evacuation.Cad.Output;

/// <summary>
/// Our own symbols. Each is drawn on a square of ten by ten, with Y downwards. Sizes are in millimetres.
/// </summary>
internal static class Pictograms
{
    /// <summary>From one arrow on a route to the next, in widths of its band.</summary>
    private const double ArrowSpacing = 3.6;

    private static readonly double[][] Runner =
    [
        [4.3, 3.6, 3.5, 5.8, 4.8, 6.9, 4.7, 8.6],
        [3.5, 5.8, 2.8, 7.3, 1.2, 7.6],
        [1.9, 4.6, 2.8, 3.6, 4.3, 3.6, 5, 4.8, 6, 5],
    ];

    /// <summary>A figure that runs to a door, which is on the right unless it is mirrored.</summary>
    public static void Exit(this Page page, Vec2 middle, double size, bool isMirrored = false)
    {
        var square = new Square(middle, size, isMirrored);
        page.Fill(Box.Around(middle, size / 2), Inks.Green);
        page.Fill([square.Points(6.9, 1.2, 9, 1.2, 9, 9, 6.9, 9)], Inks.White);
        page.Stroke(Runner.Select(square.Points), 0.085 * size, Inks.White);
        page.Disc(square.Points(4.9, 2.1)[0], 0.085 * size, Inks.White);
    }

    /// <summary>Steps, with an arrow down or up them.</summary>
    public static void Stair(this Page page, Vec2 middle, double size, bool leadsDown)
    {
        var square = new Square(middle, size, IsMirrored: !leadsDown);
        page.Fill(Box.Around(middle, size / 2), Inks.Green);
        page.Fill([square.Points(1, 3.6, 2.8, 3.6, 2.8, 5.4, 4.6, 5.4, 4.6, 7.2, 6.4, 7.2, 6.4, 9, 1, 9)], Inks.White);
        page.Arrow(square.Points(6.5, 3.5)[0], new Vec2(1, leadsDown ? 1 : -1).Unit, 0.58 * size, Inks.White);
    }

    public static void Direction(this Page page, Vec2 middle, double size, Vec2 way)
    {
        page.Fill(Box.Around(middle, size / 2), Inks.Green);
        page.Arrow(middle, way, 0.75 * size, Inks.White);
    }

    /// <summary>A person who faces the top of the sheet.</summary>
    public static void Here(this Page page, Vec2 middle, double size)
    {
        var square = new Square(middle, size, IsMirrored: false);
        page.Disc(middle, 0.56 * size, Inks.White);
        page.Disc(middle, size / 2, Inks.Blue);
        page.Disc(square.Points(5, 2.3)[0], 0.1 * size, Inks.White);
        page.Stroke([square.Points(5, 4.5, 5, 5.8)], 0.2 * size, Inks.White);
        double[][] limbs =
        [
            [3.2, 5.9, 3.8, 4, 6.2, 4, 6.8, 5.9],
            [4.4, 6, 4.3, 8.6],
            [5.6, 6, 5.7, 8.6],
        ];
        page.Stroke(limbs.Select(square.Points), 0.085 * size, Inks.White);
    }

    /// <summary>A light green band with dark green arrows, or for the second way a broken line with them.</summary>
    public static void Route(this Page page, Vec2[] points, double width, bool isSecond)
    {
        if (isSecond)
            page.Stroke([points], 0.14 * width, Inks.Green, isSquare: true, dashes: [0.4 * width, 0.3 * width]);
        else
            page.Stroke([points], width, Inks.LightGreen);
    }

    /// <summary>Evenly along each leg that has room for any, and at the end.</summary>
    public static void RouteArrows(this Page page, Vec2[] points, double width, bool isSecond)
    {
        double length = (isSecond ? 0.75 : 1.45) * width;
        foreach (Segment leg in Segment.Along(points, closed: false).Where(leg => leg.Length > 1.6 * length))
        {
            int count = Math.Max(1, (int)Math.Round(leg.Length / (ArrowSpacing * width)));
            foreach (Vec2 place in Enumerable.Range(0, count).Select(arrow => leg.At((arrow + 0.5) / count)))
            {
                if (isSecond)
                    page.Fill([Head(new Axis(place, leg.Direction), length / 2, length, 0.42 * length)], Inks.Green);
                else
                    page.Arrow(place, leg.Direction, length, Inks.Green);
            }
        }
    }

    private static Vec2[] Head(Axis axis, double tip, double length, double halfWidth) =>
        [axis.World(tip, 0), axis.World(tip - length, halfWidth), axis.World(tip - length, -halfWidth)];

    private static void Arrow(this Page page, Vec2 middle, Vec2 way, double length, XColor colour)
    {
        var axis = new Axis(middle, way);
        page.Stroke(
            [
                [axis.World(-length / 2, 0), axis.World(0.1 * length, 0)],
            ],
            0.19 * length,
            colour,
            isSquare: true
        );
        page.Fill([Head(axis, length / 2, 0.48 * length, 0.29 * length)], colour);
    }

    private sealed record Square(Vec2 Middle, double Size, bool IsMirrored)
    {
        public Vec2[] Points(params double[] xy) =>
            [
                .. xy.Chunk(2)
                    .Select(point =>
                        Middle + (new Vec2((IsMirrored ? -1 : 1) * (point[0] - 5), point[1] - 5) * (Size / 10))
                    ),
            ];
    }
}

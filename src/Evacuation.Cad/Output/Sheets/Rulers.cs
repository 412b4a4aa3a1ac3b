using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Draws lines across a picture at round coordinates of the drawing, with their numbers.</summary>
internal static class Rulers
{
    private const int FewestSteps = 10;

    /// <summary>It bounds the lines even where the coordinates are too large to step through.</summary>
    private const int MostTicks = 30;

    /// <summary>In letter heights.</summary>
    private const double NumberHeight = 0.9;
    private const double Upright = 90;

    private static readonly NewLayer Layer = new("rulers", 0, 0x8A8F98);

    public static void Draw(Sheet sheet, Box box, DrawingScale scale, double letter)
    {
        double units = RoundStep(box.LongSide / scale.MetresPerUnit / FewestSteps);
        double metres = units * scale.MetresPerUnit;
        foreach (double tick in Ticks(box.MinX, box.MaxX, metres))
        {
            double x = tick * metres;
            sheet.Line(Layer, Sheet.Hairline, new Vec2(x, box.MinY), new Vec2(x, box.MaxY));
            Number(tick, new Vec2(x, box.MinY - letter), degrees: 0);
        }

        foreach (double tick in Ticks(box.MinY, box.MaxY, metres))
        {
            double y = tick * metres;
            sheet.Line(Layer, Sheet.Hairline, new Vec2(box.MinX, y), new Vec2(box.MaxX, y));
            Number(tick, new Vec2(box.MinX - letter, y), Upright);
        }

        void Number(double tick, Vec2 place, double degrees) =>
            sheet.Text(
                Layer,
                Invariant($"{tick * units:0.######}"),
                place,
                NumberHeight * letter,
                centred: true,
                degrees
            );
    }

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is no more than a step.</summary>
    private static double RoundStep(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        int multiple = (step / power) switch
        {
            < 2 => 1,
            < 5 => 2,
            _ => 5,
        };
        return power * multiple;
    }

    // Adding zero turns a negative zero into a plain one.
    private static IEnumerable<double> Ticks(double from, double to, double step) =>
        Enumerable
            .Range(0, MostTicks)
            .Select(i => Math.Ceiling(from / step) + i + 0.0)
            .TakeWhile(tick => tick * step <= to);
}

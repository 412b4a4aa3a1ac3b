using System.Globalization;

namespace Evacuation.Cad.Settings;

/// <summary>
/// Reads the values of settings. A bad one is a <see cref="FormatException"/> whose message follows the setting's name.
/// </summary>
internal static class SettingValues
{
    public const string On = "yes";

    /// <summary>Large enough for any real use, and small enough to fit a <see cref="TimeSpan"/> as seconds.</summary>
    private const double LargestNumber = 1e6;
    private const char MinusSign = '\u2212';

    /// <summary>A number that is not negative.</summary>
    public static double Number(string text, string expected) => Between(0, LargestNumber, text, expected);

    public static double Signed(string text, string expected) => Between(-LargestNumber, LargestNumber, text, expected);

    /// <summary>A decimal comma is taken, except where it could as well mark thousands.</summary>
    public static double Between(double least, double most, string text, string expected)
    {
        bool mayMarkThousands = text.Trim().TrimStart('-', MinusSign) is [not '0', .., ',', _, _, _];
        if (!mayMarkThousands && Parse(text.Replace(',', '.')) is { } number && number >= least && number <= most)
            return number;
        throw Refusal(expected, text);
    }

    public static double Metres(string text) => Number(text, "a number of metres");

    public static double Unit(string text) => LengthUnits.Parse(text) ?? Number(text, "mm, cm, m, in, ft or a number");

    public static TimeSpan Seconds(string text) => TimeSpan.FromSeconds(Number(text, "a number of seconds"));

    public static int Count(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int count) && count >= 0
            ? count
            : throw Refusal("a whole number without a thousands mark", text);

    public static bool IsOn(string text) => Choice(text, On, "no", "true", "false") is On or "true";

    /// <summary>The choice that the text spells, in any case.</summary>
    public static string Choice(string text, params string[] choices) =>
        Array.Find(choices, choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Refusal(string.Join(" or ", choices), text);

    /// <summary>Four numbers between commas; or between semicolons, and then with decimal commas if wished.</summary>
    public static DrawingLine Line(string text)
    {
        if (Coordinates(text) is [{ } x1, { } y1, { } x2, { } y2])
            return new DrawingLine(new DrawingPoint(x1, y1), new DrawingPoint(x2, y2));
        throw Refusal("four numbers with decimal points, such as 0,5.5,0,6.5", text);
    }

    /// <summary>As <see cref="Line"/> reads it, with all its digits.</summary>
    public static string Text(DrawingLine line) => Invariant($"{line.From.X},{line.From.Y},{line.To.X},{line.To.Y}");

    /// <summary>Two numbers, written as those of a <see cref="Line"/> are.</summary>
    public static DrawingPoint Point(string text) =>
        Coordinates(text) is [{ } x, { } y]
            ? new DrawingPoint(x, y)
            : throw Refusal("two numbers with decimal points, such as 12.5,40", text);

    private static double?[] Coordinates(string text)
    {
        bool hasSemicolons = text.Contains(';', StringComparison.Ordinal);
        string[] parts = hasSemicolons ? text.Replace(',', '.').Split(';') : text.Split(',');
        return Array.ConvertAll(parts, Parse);
    }

    private static double? Parse(string text)
    {
        string plain = text.Trim().Replace(MinusSign, '-');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static FormatException Refusal(string expected, string text) => new($"takes {expected}, not '{text}'.");
}

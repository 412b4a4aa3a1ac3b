using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// A sheet over its drawing, as SVG. One SVG unit is a centimetre, counted from the picture's top left corner.
/// </summary>
internal sealed class SvgPicture
{
    public const double UnitsPerMetre = 100;

    /// <summary>How the title of a plan's picture starts.</summary>
    public const string PlanTitle = "Evacuation plan of ";

    /// <summary>What stands between a storey's name and its building's in the title of its picture.</summary>
    private const string OfBuilding = ", a storey of the building ";
    private const int Ink = 0x16181D;
    private const string Fonts = "Arial, Helvetica, 'Liberation Sans', sans-serif";

    /// <summary>Our pictures are known by this. A program that edits one lays it out anew.</summary>
    private const string EndOfRootTag = $"font-family=\"{Fonts}\" stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n";

    private readonly SvgLayers layers;

    public SvgPicture(Sheet sheet, Backdrop backdrop, string title)
    {
        layers = new SvgLayers(sheet.Extent);
        Text = Document(
            layers,
            title,
            [.. layers.Beneath(sheet), layers.Drawing(backdrop), layers.Walls(backdrop), .. layers.Over(sheet)]
        );
    }

    public string Text { get; }

    /// <summary>A picture of some groups, the lowest first.</summary>
    public static string Document(SvgLayers frame, string title, IEnumerable<string> groups)
    {
        string root = $"<svg xmlns=\"http://www.w3.org/2000/svg\" {frame.Size} {EndOfRootTag}";
        return string.Concat([root, $"<title>{Markup.Escape(title)}</title>\n", frame.Paper, .. groups, "</svg>\n"]);
    }

    public static string TitleOf(string storey, string building) => PlanTitle + storey + OfBuilding + building;

    public static string Colour(NewLayer? layer) => Invariant($"#{layer?.Rgb ?? Ink:x6}");

    /// <summary>Whether a file that starts like this is our picture of a plan.</summary>
    public static bool IsOfPlan(string head) => HasTitle(head, PlanTitle);

    /// <summary>Whether it is our picture of what was understood.</summary>
    public static bool IsOfInspection(string head) => HasTitle(head, "") && !IsOfPlan(head);

    /// <summary>Whether it is our picture of a storey of this building.</summary>
    public static bool IsOfStorey(string head, string building) =>
        IsOfPlan(head) && head.Contains($"{OfBuilding}{Markup.Escape(building)}</title>", StringComparison.Ordinal);

    public Vec2 Place(Vec2 metres) => layers.Place(metres);

    private static bool HasTitle(string head, string start) =>
        head.StartsWith("<svg ", StringComparison.Ordinal)
        && head.Contains($"{EndOfRootTag}<title>{start}", StringComparison.Ordinal);
}

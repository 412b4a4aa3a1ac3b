using System.Globalization;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Settings;

/// <summary>One thing that a user can set, under the same name as an option and in a settings file.</summary>
/// <param name="Name">Without the leading dashes.</param>
/// <param name="Form">What its value looks like.</param>
/// <param name="Help">One sentence or two.</param>
/// <param name="Apply">Replaces the setting with the given values. Throws <see cref="FormatException"/> for a bad one.</param>
/// <param name="Repeats">Whether it takes several values.</param>
internal sealed record Setting(
    string Name,
    string Form,
    string Help,
    Func<PlanSettings, string[], PlanSettings> Apply,
    bool Repeats = false
)
{
    /// <summary>The form of a setting that is an option without a value.</summary>
    public const string Switch = "yes|no";

    /// <summary>The settings that decide how a drawing is read.</summary>
    public static IReadOnlyList<Setting> OfImport { get; } =
    [
        new(
            "exit",
            "X1,Y1,X2,Y2",
            "An exit, jamb to jamb. Replaces the exits tagged in the drawing.",
            (s, v) => s with { Exits = Array.ConvertAll(v, Line) },
            Repeats: true
        ),
        new("exits", "auto|tagged", "With auto, the outer doors that are found are exits too.", (s, v) =>
            s with
            {
                OuterDoorsAreExits = Choice(v[0], "tagged", "auto") == 1,
            }
        ),
        new("region", "X0,Y0,X1,Y1", "The part of model space to plan.", (s, v) => s with { Region = Line(v[0]) }),
        new(
            "units",
            "U",
            "mm, cm, m, in, ft, or metres per drawing unit. By default it is worked out from the drawing.",
            (s, v) =>
                s with
                {
                    MetresPerUnit = LengthUnits.Parse(v[0]) ?? Number(v[0], "mm, cm, m, in, ft or a number"),
                }
        ),
        new(
            "walls",
            "LAYER",
            "A layer of walls. Layer options ignore case, accept *, and replace the automatic choice.",
            (s, v) => s with { WallLayers = v },
            Repeats: true
        ),
        new(
            "glazing",
            "LAYER",
            "A layer of windows and glass walls.",
            (s, v) => s with { GlazingLayers = v },
            Repeats: true
        ),
        new("doors", "LAYER", "A layer of doors.", (s, v) => s with { DoorLayers = v }, Repeats: true),
        new(
            "obstacles",
            "LAYER",
            "A layer of things to walk round, such as fixed seats.",
            (s, v) => s with { ObstacleLayers = v },
            Repeats: true
        ),
        new("ignore", "LAYER", "A layer to leave out.", (s, v) => s with { IgnoredLayers = v }, Repeats: true),
        new(
            "barrier",
            "X1,Y1,X2,Y2",
            "A line that nobody may cross. It also shuts a door.",
            (s, v) => s with { Barriers = Array.ConvertAll(v, Line) },
            Repeats: true
        ),
        new(
            "opening",
            "X1,Y1,X2,Y2",
            "A doorway, jamb to jamb, that the drawing does not show as open.",
            (s, v) => s with { Openings = Array.ConvertAll(v, Line) },
            Repeats: true
        ),
        new("cell", "METRES", "The side of a cell. The default is 0.5.", (s, v) =>
            s with
            {
                CellSize = Number(v[0], "a number of metres"),
            }
        ),
    ];

    /// <summary>The settings that decide how a floor is planned.</summary>
    public static IReadOnlyList<Setting> OfPlanning { get; } =
    [
        new("zone", "METRES", "The side of a signage zone. The default is 5.", (s, v) =>
            s with
            {
                ZoneSize = Number(v[0], "a number of metres"),
            }
        ),
        new("method", "best|nearest", "Empty the floor soonest, or send everyone to the nearest exit.", (s, v) =>
            s with
            {
                Method = (PlanMethod)Choice(v[0], "best", "nearest"),
            }
        ),
        new(
            "flow",
            "confluent|non-confluent",
            "With non-confluent, also find the fastest evacuation without fixed signs, and what the signs cost.",
            (s, v) => s with { ComparesWithFreeFlow = Choice(v[0], "confluent", "non-confluent") == 1 }
        ),
        new(
            "occupancy",
            "USE|M2",
            "A use such as office or classroom, or square metres per person. With people, the plan minimises seconds.",
            (s, v) => s with { Occupancy = v[0], People = null }
        ),
        new("people", "N", "A head count, spread evenly.", (s, v) => s with { People = Count(v[0]), Occupancy = null }),
        new("rooms", "FILE", "A CSV file that gives rooms their people, their use or a fixed exit.", (s, v) =>
            s with
            {
                RoomsFile = v[0],
            }
        ),
        new("speed", "M/S", "The walking speed. The default is 1.19.", (s, v) =>
            s with
            {
                WalkingSpeed = Number(v[0], "metres per second"),
            }
        ),
        new("code", "ibc|adb|FILE", "Check the floor against a code's limits.", (s, v) => s with { Code = v[0] }),
        new("close", "ID", "Plan without this exit.", (s, v) => s with { ClosedExits = v }, Repeats: true),
        new("lose-each", Switch, "Also plan for the loss of each exit in turn.", (s, v) =>
            s with
            {
                LosesEachExit = IsOn(v[0]),
            }
        ),
        new(
            "keep-rooms",
            Switch,
            "Give each ordinary room one exit, and each stretch of corridor one direction.",
            (s, v) => s with { KeepsRooms = IsOn(v[0]) }
        ),
        new("max-travel", "METRES", "Route nobody further than this.", (s, v) =>
            s with
            {
                LongestTravel = Number(v[0], "a number of metres"),
            }
        ),
        new("per-zone", Switch, "Also write a signage table for each zone.", (s, v) =>
            s with
            {
                WritesZoneFiles = IsOn(v[0]),
            }
        ),
        new("overlay", Switch, "Also write the plan's layers alone, in the same coordinates, for linking.", (s, v) =>
            s with
            {
                WritesOverlay = IsOn(v[0]),
            }
        ),
        new("effort", "FACTOR", "Work to spend on the search, as a multiple of the default, 1.", (s, v) =>
            s with
            {
                Search = s.Search with { Effort = Number(v[0], "a number") },
            }
        ),
        new(
            "time-limit",
            "SECONDS",
            "Stop searching each floor after this long and keep the best plan so far, as Ctrl-C does.",
            (s, v) =>
                s with
                {
                    Search = s.Search with { TimeLimit = TimeSpan.FromSeconds(Number(v[0], "a number of seconds")) },
                }
        ),
    ];

    public static IEnumerable<Setting> All => OfImport.Concat(OfPlanning);

    /// <summary>A later source of settings may replace an occupancy with a head count, but one source cannot give both.</summary>
    public static void RefuseRivals(IEnumerable<Setting> given)
    {
        if (given.Count(setting => setting.Name is "occupancy" or "people") == 2)
            throw new FormatException("'occupancy' and 'people' both say how many people there are. Give one.");
    }

    /// <summary>A decimal comma is taken, except where it could as well mark thousands.</summary>
    private static double Number(string text, string expected) =>
        text.Trim() is not [not '0', .., ',', _, _, _]
        && TryNumber(text.Replace(',', '.'), out double number)
        && number is >= 0 and <= 1e6
            ? number
            : throw new FormatException($"takes {expected}, not '{text}'.");

    private static int Count(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int count) && count >= 0
            ? count
            : throw new FormatException($"takes a whole number without a thousands mark, not '{text}'.");

    private static bool IsOn(string text) => Choice(text, "yes", "no", "true", "false") % 2 == 0;

    private static bool TryNumber(string text, out double number) =>
        double.TryParse(text.Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && double.IsFinite(number);

    private static int Choice(string text, params string[] choices) =>
        Array.FindIndex(choices, choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var index
            ? index
            : throw new FormatException($"takes {string.Join(" or ", choices)}, not '{text}'.");

    /// <summary>Four numbers between commas; or between semicolons, and then with decimal commas if wished.</summary>
    private static DrawingLine Line(string text)
    {
        string[] parts = text.Contains(';', StringComparison.Ordinal)
            ? text.Replace(',', '.').Split(';')
            : text.Split(',');
        double[] numbers = [.. parts.Select(part => TryNumber(part, out double number) ? number : double.NaN)];
        return numbers is [var x1, var y1, var x2, var y2] && !numbers.Any(double.IsNaN)
            ? new DrawingLine(new DrawingPoint(x1, y1), new DrawingPoint(x2, y2))
            : throw new FormatException($"takes four numbers with decimal points, such as 0,5.5,0,6.5, not '{text}'.");
    }
}

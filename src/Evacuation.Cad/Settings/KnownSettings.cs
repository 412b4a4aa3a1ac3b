using static Evacuation.Cad.Settings.SettingValues;

namespace Evacuation.Cad.Settings;

/// <summary>
/// Every setting. One that is added here becomes an option, a line of settings files and a setting of Cake.
/// </summary>
internal static class KnownSettings
{
    private static IReadOnlyList<Setting> OfExits { get; } =
    [
        Setting.Lines("exit", "An exit, jamb to jamb. Replaces the exits tagged in the drawing.", (settings, lines) =>
            settings with
            {
                Exits = lines,
            }
        ),
        Setting.Many(
            "add-exit",
            AddedExit.Form,
            "An exit beside the others, jamb to jamb. At the place of another it only gives that its name.",
            (settings, exits) => settings with { AddedExits = Array.ConvertAll(exits, AddedExit.Parse) }
        ),
        Setting.One(
            "exits",
            "auto|tagged",
            "With auto, the outer doors that are found are exits too.",
            (settings, text) => settings with { OuterDoorsAreExits = Choice(text, "tagged", "auto") == "auto" }
        ),
    ];

    private static IReadOnlyList<Setting> OfDrawing { get; } =
    [
        Setting.One("region", "X0,Y0,X1,Y1", "The part of model space to plan.", (settings, text) =>
            settings with
            {
                Region = Line(text),
            }
        ),
        Setting.One(
            "units",
            "U",
            "mm, cm, m, in, ft, or metres per drawing unit. By default it is worked out from the drawing.",
            (settings, text) => settings with { MetresPerUnit = Unit(text) }
        ),
        Setting.Many(
            "walls",
            "LAYER",
            "A layer of walls. Layer options ignore case, accept *, and replace the automatic choice.",
            (settings, layers) => settings with { WallLayers = layers }
        ),
        Setting.Many("glazing", "LAYER", "A layer of windows and glass walls.", (settings, layers) =>
            settings with
            {
                GlazingLayers = layers,
            }
        ),
        Setting.Many("doors", "LAYER", "A layer of doors.", (settings, layers) =>
            settings with
            {
                DoorLayers = layers,
            }
        ),
        Setting.Many(
            "obstacles",
            "LAYER",
            "A layer of things to walk round, such as fixed seats.",
            (settings, layers) => settings with { ObstacleLayers = layers }
        ),
        Setting.Many("ignore", "LAYER", "A layer to leave out.", (settings, layers) =>
            settings with
            {
                IgnoredLayers = layers,
            }
        ),
        Setting.Many(
            "layer",
            LayerRole.Form,
            $"Give one layer a role, and leave the rest as they are: {string.Join(", ", LayerRole.Roles)}.",
            (settings, roles) => settings with { LayerRoles = Array.ConvertAll(roles, LayerRole.Parse) }
        ),
        Setting.Lines("barrier", "A line that nobody may cross. It also shuts a door.", (settings, lines) =>
            settings with
            {
                Barriers = lines,
            }
        ),
        Setting.Lines(
            "opening",
            "A doorway, jamb to jamb, that the drawing does not show as open.",
            (settings, lines) => settings with { Openings = lines }
        ),
        Setting.One("cell", "METRES", "The side of a cell. The default is 0.5.", (settings, text) =>
            settings with
            {
                CellSize = Metres(text),
            }
        ),
    ];

    private static IReadOnlyList<Setting> OfPeople { get; } =
    [
        Setting.One(
            "occupancy",
            "USE|M2",
            "A use such as office or classroom, or square metres per person. With people, the plan minimises seconds.",
            (settings, text) => settings with { Occupancy = text, People = null }
        ),
        Setting.One("people", "N", "A head count, spread evenly.", (settings, text) =>
            settings with
            {
                People = Count(text),
                Occupancy = null,
            }
        ),
        Setting.One(
            "rooms",
            Setting.FileForm,
            "A CSV file that gives rooms their people, their use or a fixed exit, or says which may be crossed.",
            (settings, path) => settings with { RoomsFile = path }
        ),
        Setting.One("speed", "M/S", "The walking speed. The default is 1.19.", (settings, text) =>
            settings with
            {
                WalkingSpeed = Number(text, "metres per second"),
            }
        ),
    ];

    private static IReadOnlyList<Setting> OfRules { get; } =
    [
        Setting.Switch(
            "keep-rooms",
            "Make a plan to sign: one way out for each room and stretch of corridor, and none through other rooms.",
            (settings, isOn) => settings with { KeepsRooms = isOn }
        ),
        Setting.One("code", "ibc|adb|FILE", "Check the floor against a code's limits.", (settings, text) =>
            settings with
            {
                Code = text,
            }
        ),
        Setting.One("max-travel", "METRES", "Route nobody further than this.", (settings, text) =>
            settings with
            {
                LongestTravel = Metres(text),
            }
        ),
        Setting.Many("close", "ID", "Plan without this exit.", (settings, ids) => settings with { ClosedExits = ids }),
        Setting.Switch("lose-each", "Also plan for the loss of each exit in turn.", (settings, isOn) =>
            settings with
            {
                LosesEachExit = isOn,
            }
        ),
        Setting.One(
            "method",
            "best|nearest",
            "Empty the floor soonest, or send everyone to the nearest exit.",
            (settings, text) => settings with { Method = Method(text) }
        ),
        Setting.One(
            "flow",
            "confluent|non-confluent",
            "With non-confluent, also find the fastest evacuation without fixed signs, and what the signs cost.",
            (settings, text) => settings with { ComparesWithFreeFlow = IsNonConfluent(text) }
        ),
    ];

    private static IReadOnlyList<Setting> OfAdvice { get; } =
    [
        Setting.Switch(
            "advise",
            "Also work out which changes to the building would empty it sooner, or mend its checks.",
            (settings, isOn) => settings with { Advises = isOn }
        ),
        Setting.One(
            "target-seconds",
            "SECONDS",
            "Also look for a small set of changes with which the building is empty in this time.",
            (settings, text) => settings with { TargetSeconds = Number(text, "a number of seconds") }
        ),
        Setting.Accumulating(
            "alter",
            Alteration.Form,
            "Plan the building as if it had a new exit, or a new or wider door, passage or stair, as advice words it.",
            (settings, changes) =>
                settings with
                {
                    Alterations = [.. settings.Alterations.Union(changes.Select(Alteration.Parse))],
                }
        ),
    ];

    private static IReadOnlyList<Setting> OfFiles { get; } =
    [
        Setting.Switch(
            "sheets",
            "Also write NAME.sheets.pdf: an escape plan to hang in each zone, and the signs to mount.",
            (settings, isOn) => settings with { WritesSheets = isOn }
        ),
        Setting.Many(
            "sheet-at",
            SheetPlace.Form,
            "Where a reader stands, for an escape plan there in place of those of the zones.",
            (settings, places) => settings with { SheetPlaces = Array.ConvertAll(places, SheetPlace.Parse) }
        ),
        Setting.One(
            "sheet-words",
            Setting.FileForm,
            "A CSV file with the escape plans' fixed words in your language.",
            (settings, path) => settings with { SheetWordsFile = path }
        ),
        Setting.Many(
            "font",
            Setting.FileForm,
            "A font for those letters of the escape plans that are not Latin, Greek or Cyrillic.",
            (settings, paths) => settings with { FontFiles = paths }
        ),
        Setting.One("zone", "METRES", "The side of a signage zone. The default is 5.", (settings, text) =>
            settings with
            {
                ZoneSize = Metres(text),
            }
        ),
        Setting.Switch("per-zone", "Also write a signage table for each zone.", (settings, isOn) =>
            settings with
            {
                WritesZoneFiles = isOn,
            }
        ),
        Setting.Switch(
            "overlay",
            "Also write the plan's layers alone, in the same coordinates, for linking.",
            (settings, isOn) => settings with { WritesOverlay = isOn }
        ),
        Setting.Switch(
            "geojson",
            "Also write the plan as NAME.geojson, in the same coordinates, for a script to draw.",
            (settings, isOn) => settings with { WritesGeoJson = isOn }
        ),
        Setting.Switch(
            "jupedsim",
            "Also write the folder NAME.jupedsim, with a script that runs a floor's plan in that crowd simulator.",
            (settings, isOn) => settings with { WritesJuPedSim = isOn }
        ),
    ];

    /// <summary>The settings that decide how hard a solver tries, on a drawing or on a text grid.</summary>
    public static IReadOnlyList<Setting> OfSearch { get; } =
    [
        Setting.One(
            "effort",
            "FACTOR",
            "Work to spend on the search, as a multiple of the default, 1. The same effort always gives the same plan.",
            (settings, text) => settings with { Search = settings.Search with { Effort = Number(text, "a number") } }
        ),
        Setting.One(
            "time-limit",
            "SECONDS",
            "Search each input for at most this long in all, and keep the best plan so far, as Ctrl-C does.",
            (settings, text) => settings with { Search = settings.Search with { TimeLimit = Seconds(text) } }
        ),
    ];

    /// <summary>The settings that decide how a drawing is read.</summary>
    public static IReadOnlyList<Setting> OfReading { get; } = [.. OfExits, .. OfDrawing];

    /// <summary>The settings that decide how a floor is planned, and what is written.</summary>
    public static IReadOnlyList<Setting> OfPlanning { get; } = [.. OfPeople, .. OfRules, .. OfAdvice, .. OfFiles];

    public static IReadOnlyList<Setting> All { get; } = [.. OfReading, .. OfPlanning, .. OfSearch];

    /// <summary>All of them, under their headings in a command's help.</summary>
    public static IReadOnlyList<(string Heading, IReadOnlyList<Setting> Settings)> Topics { get; } =
    [
        ("Exits", OfExits),
        ("People", OfPeople),
        ("Rules and checks", OfRules),
        ("What to change", OfAdvice),
        ("More files", OfFiles),
        ("Correcting the drawing", OfDrawing),
        ("Search", OfSearch),
    ];

    /// <summary>For a message about a name that is none of them.</summary>
    public static string Names => string.Join(", ", All.Select(setting => setting.Name));

    public static Setting? Find(string name) =>
        All.FirstOrDefault(setting => setting.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A setting that is known to exist.</summary>
    public static Setting Named(string name) => All.Single(setting => setting.Name == name);

    private static PlanMethod Method(string text) =>
        Choice(text, "best", "nearest") == "best" ? PlanMethod.Best : PlanMethod.Nearest;

    private static bool IsNonConfluent(string text) => Choice(text, "confluent", "non-confluent") != "confluent";
}

using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>Sorts out which settings hold for all of a building, and which for each of its storeys.</summary>
/// <remarks>
/// From the weakest: the folder's file, the building file, the command line, the drawing's own file, and the storey's
/// section. Where one drawing holds all the storeys, its file is the building's, and comes second.
/// </remarks>
internal sealed class StoreySettings
{
    private static readonly string[] OfPeople = ["occupancy", "people", "rooms"];
    private static readonly string[] OfExits = ["exit", "add-exit", "exits"];

    private static readonly string[] OfLines = ["exit", "add-exit", "barrier", "opening"];

    /// <summary>These may be given for the building, and for a storey as well.</summary>
    private static readonly string[] OfEither = ["close", "alter"];

    /// <summary>These mean something on one drawing only.</summary>
    private static readonly string[] OfOneDrawing = ["region", "barrier", "opening", "rooms"];

    /// <summary>One plan is made of all storeys, so they cannot differ in these.</summary>
    private static readonly string[] OfBuilding =
    [
        "cell",
        .. KnownSettings
            .OfPlanning.Concat(KnownSettings.OfSearch)
            .Select(setting => setting.Name)
            .Except([.. OfPeople, .. OfEither]),
    ];

    private readonly GivenSettings common;

    /// <summary>Whether one drawing holds all the storeys, each in its region.</summary>
    private readonly bool isOnOneSheet;
    private readonly bool isOfModel;
    private readonly Drafts drafts;
    private readonly Dictionary<string, (GivenSettings Folder, GivenSettings Own)> files;

    /// <param name="layout">The storeys.</param>
    /// <param name="given">The command line's settings, or a script's.</param>
    /// <param name="drafts">Files to read in place of those on disk.</param>
    /// <exception cref="BadInputException">A file cannot be used, or settings conflict.</exception>
    public StoreySettings(BuildingLayout layout, GivenSettings given, Drafts drafts)
    {
        this.drafts = drafts;
        common = GivenSettings.Layered(layout.Settings, given);
        files = layout
            .Storeys.Select(storey => storey.Drawing)
            .Distinct()
            .ToDictionary(path => path, path => SettingsFile.Beside(path, drafts));

        isOfModel = layout.IsOfModel;
        if (isOfModel && files.Count > 1)
        {
            throw IniLine.Refusal(
                $"An IFC model or a file of elements is a whole building, so give it alone, with no other model or "
                    + $"drawing."
            );
        }

        // A typical floor that is all there is of a building is still the drawing of each storey.
        isOnOneSheet =
            files.Count == 1 && (isOfModel || layout.Storeys.Count == 1 || layout.Storeys.All(IsPartOfDrawing));
        if (isOnOneSheet)
        {
            var (path, (folder, own)) = files.Single();
            common = GivenSettings.Layered(folder, own, common);
            files[path] = (GivenSettings.Layered(), GivenSettings.Layered());
        }
        else if (files.Count > 1 && OfOneDrawing.FirstOrDefault(common.Has) is { } name)
        {
            throw IniLine.Refusal(
                $"'{name}' is about one drawing, and this building has several. Put it in that drawing's settings "
                    + $"file, or in its storey's section of the building file."
            );
        }

        GivenSettings all = GivenSettings.Layered(Agreed(layout), common.Only([.. OfBuilding, .. OfEither]));
        Building = all.Over(new PlanSettings { KeepsRooms = true });
        SettingRules.Check(Building with { People = 0 });
        if (Building.WritesJuPedSim)
            throw IniLine.Refusal($"JuPedSim has no stairs, so 'jupedsim' is for one floor. Leave it out.");

        if (Building.ComparesWithFreeFlow)
        {
            throw IniLine.Refusal(
                $"'flow' compares plans in steps, and a building is planned in seconds. Leave it out."
            );
        }
    }

    /// <summary>What holds for all of it. It says nothing of people, or of how a drawing is read.</summary>
    public PlanSettings Building { get; }

    /// <summary>What a storey's own settings start from.</summary>
    public PlanSettings ForReading =>
        new()
        {
            CellSize = Building.CellSize,
            ZoneSize = Building.ZoneSize,
            Drafts = drafts,
        };

    /// <summary>
    /// Whether the drawing's own settings file is the building's, and so gives way to the building file.
    /// </summary>
    public bool IsOnOneSheet => isOnOneSheet;

    /// <summary>Whether exits were asked for without saying on which storey.</summary>
    public bool HasExitsForGround(BuildingLayout layout) =>
        layout.Storeys.Any(storey => isOnOneSheet ? Shared(storey).Has("exits") : OfExits.Any(Shared(storey).Has));

    /// <summary>All that is said of one storey, but for what holds for the <see cref="Building"/>.</summary>
    /// <param name="storey">The storey.</param>
    /// <param name="isGround">
    /// Exits that are asked for without a storey are the ground floor's. So are a model's barriers and openings, while
    /// it finds its outer doors on every storey if it is an IFC model, which shows where the ground is.
    /// </param>
    public GivenSettings Of(StoreyEntry storey, bool isGround)
    {
        GivenSettings shared = Shared(storey).Without(OfEither);
        if (!isGround && isOfModel)
            shared = shared.Without(DrawingFile.IsModel(storey.Drawing) ? OfLines : [.. OfLines, "exits"]);
        else if (!isGround)
            shared = shared.Without(isOnOneSheet ? ["exits"] : OfExits);
        if (OfPeople.Any(Own(storey).Has))
            shared = shared.Without(["people"]);
        return GivenSettings.Layered(shared, Own(storey)).Without(OfBuilding);
    }

    /// <summary>
    /// What names the storeys that share a storey's head count and rooms file; null if it has its own.
    /// </summary>
    public string? PeopleGroupOf(StoreyEntry storey)
    {
        if (storey.Settings is { } section && OfPeople.Any(section.Has))
            return null;
        if (!OfPeople.Any(Own(storey).Has) && common.Has("people"))
            return "";
        return isOfModel || IsPartOfDrawing(storey) ? storey.Drawing : null;
    }

    private static bool IsPartOfDrawing(StoreyEntry storey) => storey.Settings?.Has("region") == true;

    private GivenSettings Shared(StoreyEntry storey) => GivenSettings.Layered(files[storey.Drawing].Folder, common);

    private GivenSettings Own(StoreyEntry storey) => GivenSettings.Layered(files[storey.Drawing].Own, storey.Settings);

    /// <summary>What the storeys' own files say of the whole building.</summary>
    private GivenSettings Agreed(BuildingLayout layout)
    {
        List<GivenSettings> own =
        [
            .. layout.Storeys.Select(storey => GivenSettings.Layered(files[storey.Drawing].Folder, Own(storey))),
        ];
        foreach (string name in OfBuilding.Where(name => !common.Has(name)))
        {
            List<string> said =
            [
                .. own.Where(settings => settings.Has(name))
                    .Select(settings => settings.Only([name]).ToString())
                    .Distinct(StringComparer.OrdinalIgnoreCase),
            ];
            if (said.Count > 1)
            {
                throw IniLine.Refusal(
                    $"One storey has '{said[0]}' and another '{said[1]}', but a building has one plan. Give "
                        + $"'{name}' for the whole building."
                );
            }
        }

        return GivenSettings.Layered([.. own]).Only(OfBuilding);
    }
}

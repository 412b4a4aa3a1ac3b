namespace Evacuation.Cad.Problems;

/// <summary>
/// What to do about each problem, in the command's words, then in a host's, and where they differ in the editor's. The
/// stages say what is wrong and name a remedy from here, so none of them knows an option. A remedy that is the same for
/// everyone stands where it is used.
/// </summary>
internal static class Remedies
{
    private const string ClickInEditor = "'evac open' lets you click them on the plan.";

    // Reading.
    public static Phrase ListLayers { get; } = new("'evac inspect' lists the layers.", "Check its spelling.");
    public static Phrase ExplodeOrIgnore { get; } =
        new(
            "Explode them to lines before exporting, or --ignore their layers.",
            "Explode them to lines before exporting, or ignore their layers."
        );
    public static Phrase RedrawOrIgnore { get; } =
        new(
            "Audit the drawing in your CAD program and redraw the entity, or --ignore the layer if it holds no walls.",
            "Audit the drawing and redraw the entity, or ignore the layer if it holds no walls."
        );
    public static Phrase NameHiddenLayer { get; } =
        new(
            "To use one, give its full name to --walls, --glazing, --doors or --obstacles.",
            "To use one, give its full name as a layer of walls, glazing, doors or obstacles."
        );
    public static Phrase FreezeDetail { get; } =
        new(
            "Check --units, or freeze the layers of repeated detail and export the drawing again.",
            "Check the unit, or freeze the layers of repeated detail and export the drawing again."
        );
    public static Phrase PlanLess { get; } =
        new(
            "Check --units, choose a part with --region, or use a larger --cell.",
            "Check the unit, choose a region to plan, or use larger cells."
        );

    // The unit.
    public static Phrase CheckUnit { get; } = new("check --units.", "check the unit.");
    public static Phrase GiveUnit { get; } = new("give --units", "give the unit");
    public static Phrase GiveUsualUnit { get; } = new("Give --units mm, cm, m, in or ft.", "Give its unit.");

    // Walls.
    public static Phrase NameWallLayers { get; } = new("Name their layers with --walls", "Name the layers of walls");
    public static Phrase CheckWallLayers { get; } =
        new(
            "Check the picture, and set --walls or --ignore if that is wrong.",
            "Check the picture, and name the layers of walls or those to ignore if that is wrong."
        );
    public static Phrase NameObstacle { get; } =
        new("If it is solid, name it with --obstacles.", "If it is solid, name it as a layer of obstacles.");
    public static Phrase AddWall { get; } =
        new("If a wall is missing, add it with --barrier.", "If a wall is missing, add it as a barrier.");

    public static Phrase WidenRegion { get; } =
        new("widen it, or close them with --barrier.", "widen it, or close them with barriers.");
    public static Phrase AddRealWall { get; } =
        new(
            "If one is a wall, check --units, or add its real part with --barrier.",
            "If one is a wall, check the unit, or add its real part as a barrier."
        );
    public static Phrase CheckWalls { get; } =
        new("Look at the picture from 'evac inspect', and check --walls and --units.", "Check the walls and the unit.");

    // Doors.
    public static Phrase AddDoors { get; } =
        new(
            "Export it with its doors, name their layer with --doors, or add each doorway with --opening.",
            "Include its doors, or add each doorway as an opening."
        );
    public static Phrase OpenDoor { get; } =
        new("Open a door with --opening.", "To open a door, add it as an opening.");
    public static Phrase ShutDoor { get; } = new("Shut one with --barrier.", "To shut one, put a barrier across it.");
    public static Phrase UseSmallerCells { get; } = new("Use a smaller --cell.", "Use smaller cells.");
    public static Phrase AddDoorOrExit { get; } =
        new("add its door with --opening or its exit with --exit.", "add its door or its exit.");
    public static Phrase AddOpening { get; } = new("give the same line to --opening.", "add an opening along it.");
    public static Phrase AddDoor { get; } = new("add its door with --opening.", "add its door.");

    // Exits.
    public static Phrase GiveAsExit { get; } = new("give it with --exit.", "mark it as an exit.");
    public static Phrase ChooseExit { get; } =
        new("'evac inspect' lists them; name an exit with --exit.", "Mark any that is a way out as an exit.");
    public static Phrase TagExits { get; } =
        new(
            "Insert a block named EXIT in each, or give each jamb to jamb as --exit X1,Y1,X2,Y2. " + ClickInEditor,
            "Mark each exit, jamb to jamb."
        );
    public static Phrase CloseRoom { get; } =
        new(
            "look at the picture from 'evac inspect', and set --walls or add a --barrier.",
            "check the walls, or add a barrier."
        );
    public static Phrase CloseOtherOpenings { get; } =
        new("close its other openings with --barrier.", "close its other openings with barriers.");
    public static Phrase LeaveOut { get; } = new("leave it out with --region.", "plan a region without it.");

    public static Phrase ConfirmFloor { get; } =
        new(
            "If it is floor, give a doorway of it to --opening; if no route may use it, shut it with --barrier.",
            "If it is floor, add an opening in a doorway of it; if no route may use it, shut it with barriers."
        );

    public static Phrase MakeFloor { get; } =
        new("If one is floor, give its doorway to --opening.", "If one is floor, add an opening in its doorway.");

    // People and planning.
    public static Phrase GivePeople { get; } =
        new("Give --occupancy or --people.", "Give an occupancy or a head count.");
    public static Phrase FillFloor { get; } =
        new("To fill it, give --occupancy or --people.", "To fill it, give an occupancy or a head count.");
    public static Phrase GivePeopleOrRooms { get; } =
        new("Give --occupancy, --people or --rooms.", "Give an occupancy, a head count or a rooms file.");
    public static Phrase RaiseTravel { get; } =
        new("Add an exit, or raise --max-travel.", "Add an exit, or allow a longer travel.");
    public static Phrase KeepRooms { get; } =
        new(
            "For a plan that is to be signed, add --keep-rooms.",
            "For a plan that is to be signed, keep the rooms whole."
        );
    public static Phrase DropFreeFlow { get; } =
        new(
            "Leave out --flow non-confluent, or use a larger --cell.",
            "Leave out the comparison with free flow, or use larger cells."
        );

    // Settings and files.
    public static Phrase KeepInRange { get; } =
        new(
            "--people cannot be negative, --speed must be from 0.05 to 10 m/s, and --max-travel must be above zero.",
            "The head count cannot be negative, the speed must be from 0.05 to 10 m/s, "
                + "and the longest travel must be above zero."
        );
    public static Phrase GiveCell { get; } =
        new("Give --cell in metres; 0.5 suits most buildings.", "Give it in metres; 0.5 suits most buildings.");
    public static Phrase GiveZone { get; } = new("Give --zone in metres.", "Give it in metres.");
    public static Phrase GiveCorners { get; } =
        new("Give --region two opposite corners.", "Give two opposite corners.");
    public static Phrase FreeFolder { get; } =
        new(
            "Close any program that holds its files, or choose another folder with --out.",
            "Close any program that holds its files, or choose another folder."
        );

    public static Phrase KeepOrReplace { get; } =
        new(
            "Move it, choose another folder with --out, or replace it with --force.",
            "Move it, or choose another folder."
        );

    // Buildings.
    public static Phrase BuildingFile { get; } =
        new("the building file, which 'evac inspect --building --write-settings' writes", "a building file");

    public static Phrase ChooseModelExits { get; } =
        new(
            "Take all that lead away with --exits auto, or pass some of the ground floor's. " + ClickInEditor,
            "Take all outer doors as exits, or mark some."
        );

    public static Phrase GiveStoreyHeight { get; } =
        new("If that is wrong, give --storey-height.", "If that is wrong, give the storey height.");

    public static Phrase AddEitherOpening(string first, string second) =>
        new(
            $"add it with --opening {first} or --opening {second}.",
            $"add it as an opening at {first} or at {second}.",
            "draw an opening in it."
        );

    public static Phrase ConfirmDoor(string line) =>
        new(
            $"To confirm it add --opening {line}; if it is a window, give the same to --barrier.",
            $"To confirm it add an opening at {line}; if it is a window, add a barrier there.",
            "Say which it is."
        );

    public static Phrase ShutWindow(string line) =>
        new(
            $"If it is a window, add --barrier {line}.",
            $"If it is a window, add a barrier at {line}.",
            "Say which it is."
        );

    public static Phrase ConfirmEntrance(string line) =>
        new(
            $"If the first is a way out, add --exit {line} to the other exits; if not, give the same to --barrier.",
            $"If the first, at {line}, is a way out, mark it as an exit; if not, add a barrier there.",
            "Say of each whether it is a way out."
        );

    public static Phrase ChooseAmongCandidates(bool hasOuterDoors)
    {
        string commandAuto = hasOuterDoors ? ", or take all outer doors with --exits auto" : "";
        string hostAuto = hasOuterDoors ? ", or take all outer doors as exits" : "";
        return new Phrase(
            $"Pass those of these openings that are exits{commandAuto}. {ClickInEditor}",
            $"Mark those of these openings that are exits{hostAuto}."
        );
    }
}

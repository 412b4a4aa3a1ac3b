using System.Text.Json.Serialization;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Editing;

/// <summary>What an <see cref="Edit"/> does, and which of its parts it needs.</summary>
internal enum EditKind
{
    // Each adds its line.
    Exit,
    Barrier,
    Opening,

    /// <summary>Removes the exit, barrier or opening that was given along its line.</summary>
    Remove,

    /// <summary>Calls the exit of its name by its value.</summary>
    Rename,

    // Each is about the exit or the stair of its name.
    Close,
    Reopen,

    /// <summary>Gives the layer of its name the role of its value, or for none leaves it to the drawing.</summary>
    Layer,

    /// <summary>Sets the unit so that its line is as many metres long as its value says.</summary>
    Measure,

    /// <summary>Plans the box of which its line is the diagonal, or without one all.</summary>
    Region,

    /// <summary>Gives the setting of its name its value, or takes it away.</summary>
    Setting,

    /// <summary>Gives the room at its place "people", a "use" or an answer to "cross", as its name says.</summary>
    Room,
}

/// <summary>One change that the user asks for. Coordinates are the drawing's own.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Storey">Its place from the lowest; null for the whole building.</param>
/// <param name="Place">The two coordinates of a point, or the four of a line.</param>
/// <param name="Name">What it is about.</param>
/// <param name="Value">As a settings file has it.</param>
internal sealed record Edit(
    EditKind Kind,
    int? Storey = null,
    double[]? Place = null,
    string Name = "",
    string Value = ""
)
{
    [JsonIgnore]
    public DrawingLine Line =>
        Place is [var x1, var y1, var x2, var y2]
            ? new DrawingLine(new DrawingPoint(x1, y1), new DrawingPoint(x2, y2))
            : throw Refusal($"This change needs a line.");

    [JsonIgnore]
    public DrawingPoint Point =>
        Place is [var x, var y] ? new DrawingPoint(x, y) : throw Refusal($"This change needs a point.");

    public static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);

    /// <summary>Reads a value as a setting does, and names what it is for if it is wrong.</summary>
    public static T Parsed<T>(string what, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException fault)
        {
            throw Refusal($"{what} {fault.Message}");
        }
    }
}

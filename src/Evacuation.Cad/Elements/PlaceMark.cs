using Evacuation.Cad.Files;

namespace Evacuation.Cad.Elements;

/// <summary>What a name says of a place. The names, in lower case, head the lines of place-names.txt.</summary>
internal enum PlaceKind
{
    /// <summary>A place in the open air that leads away from the building.</summary>
    Porch,

    /// <summary>Any other place in the open air: a court, a terrace or a balcony.</summary>
    Court,
    Lift,
    Stair,
    Entrance,
}

/// <summary>A place of which a source says what it is.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Points">The place of a text, the ends of a line, or the corners of an outline.</param>
internal sealed record PlaceMark(PlaceKind Kind, Vec2[] Points)
{
    /// <summary>A longer text, in characters, is a note and no name.</summary>
    private const int LongestName = 48;
    private const int LongestAbbreviation = 2;

    /// <summary>A shorter word is a unit, a level or a door's number, and no name of a room.</summary>
    private const int ShortestRoomWord = 4;

    private static readonly WordList Names = new("place-names.txt");

    public bool IsOutline => Points.Length > 2;

    /// <summary>Whether a text has a word that is none of those for places.</summary>
    public static bool MayNameRoom(string text) =>
        NameWords
            .Of(text)
            .Exists(word => word.Length >= ShortestRoomWord && char.IsLetter(word[0]) && Names.HeadingOf(word) is null);

    /// <summary>Null for a name that says nothing of the kind.</summary>
    public static PlaceKind? KindOf(string name)
    {
        if (name.Length > LongestName)
            return null;

        PlaceKind? found = null;
        foreach (string word in NameWords.Of(name).Where(word => !char.IsDigit(word[0])))
        {
            string? heading = Names.HeadingOf(word);
            if (heading is null && (word.Length > LongestAbbreviation || !word.All(char.IsAscii)))
                return null;

            if (Enum.TryParse(heading, ignoreCase: true, out PlaceKind kind) && !(found < kind))
                found = kind;
        }

        return found;
    }
}

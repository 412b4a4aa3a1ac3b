namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>What a feature is. The names up to <see cref="Unread"/>, in lower case, are the values of 'kind'.</summary>
internal enum FeatureKind
{
    Wall,
    Window,
    Glazing,
    Column,
    Obstacle,
    Railing,
    Door,
    Exit,
    Room,

    /// <summary>A slab.</summary>
    Floor,
    Stair,
    Storey,

    /// <summary>Something that the file's writer could not hand over.</summary>
    Unread,

    /// <summary>A line or a text of a drawing. It has a layer and no kind.</summary>
    Drawn,

    /// <summary>Of a kind that this release does not know, or of none.</summary>
    Unknown,
}

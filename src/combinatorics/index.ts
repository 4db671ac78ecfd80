export { cartesianProduct, cartesianProductAsync } from "./cartesianProduct.js";

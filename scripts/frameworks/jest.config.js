export default {
  testEnvironment: "jsdom",
  testMatch: ["**/jsdom.test.cjs"],
  transform: {},
};
